#include <array>

#include "codecs/packing.hpp"
#include "codecs/png_file.hpp"
#include "mutation.hpp"

namespace gridloom::fuzz {
namespace {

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
  std::string header(bytes.substr(16, 13));  // The content of the first chunk.
  const std::array parts{&header, &png.palette, &png.transparency, &png.comment, &pixels};
  mutateText(*parts[seed % parts.size()]);
  return std::string(bytes.substr(0, 8)) + pngChunk("IHDR", header) + pngChunk("PLTE", png.palette) +
         pngChunk("tRNS", png.transparency) + pngChunk("tEXt", "Comment" + std::string(1, '\0') + png.comment) +
         pngChunk("IDAT", pack(pixels)) + pngChunk("IEND", "");
}

}  // namespace gridloom::fuzz
