#include <libdeflate.h>

#include <array>
#include <memory>

#include "codecs/png_file.hpp"
#include "codecs/unpack.hpp"
#include "mutation.hpp"

namespace gridloom::fuzz {
namespace {

std::string packed(std::string_view bytes) {
  const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor(
      libdeflate_alloc_compressor(1), libdeflate_free_compressor);
  std::string room(libdeflate_zlib_compress_bound(compressor.get(), bytes.size()), '\0');
  room.resize(libdeflate_zlib_compress(compressor.get(), bytes.data(), bytes.size(), room.data(), room.size()));
  return room;
}

std::string unpacked(std::string_view bytes) {
  std::string room(1 << 15, '\0');
  room.resize(unpack(bytes, Packing::zlib, std::as_writable_bytes(std::span(room))).value_or(0));
  return room;
}

}  // namespace

std::optional<std::string> mutatedPng(std::string_view bytes, unsigned seed, TextMutation mutateText) {
  PngFile png;
  try {
    png = parsePng(bytes);
  } catch (const Error&) {
    return std::nullopt;
  }
  std::string pixels = unpacked(png.packedPixels);
  const std::array parts{&png.header, &png.palette, &png.transparency, &png.comment, &pixels};
  mutateText(*parts[seed % parts.size()]);
  return std::string(pngSignature) + pngChunk("IHDR", png.header) + pngChunk("PLTE", png.palette) +
         pngChunk("tRNS", png.transparency) + pngChunk("tEXt", "Comment" + std::string(1, '\0') + png.comment) +
         pngChunk("IDAT", packed(pixels)) + pngChunk("IEND", "");
}

}  // namespace gridloom::fuzz
