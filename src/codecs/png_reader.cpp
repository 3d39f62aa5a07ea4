#include <memory>
#include <new>
#include <string>
#include <utility>

#include "codecs/png_file.hpp"
#include "codecs/unpack.hpp"
#include "core/limits.hpp"
#include "exchange/formats/png.hpp"

// Static, so that it cannot clash with the copy in a program that links this library.
#define STB_IMAGE_STATIC
#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_PNG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_MAX_DIMENSIONS gridloom::limits::pixels
#include <stb/stb_image.h>

namespace gridloom {
namespace {

/// stb ignores the pixels' checksum, and unpacks gigabytes if a file holds them, whatever size the picture has.
void checkPackedPixels(const PngFile& png) {
  const std::size_t rows = png.size.height;
  const std::size_t least = (static_cast<std::size_t>(png.size.width) * png.bitsPerPixel + 7) / 8 * rows;
  if (least > mostUnpackedBytes(png.packedPixels)) throw damagedPng();
  // Interlacing nearly doubles the rows, each with a filter and a last part of a byte. Some writers add padding.
  constexpr std::size_t padding = 1 << 16;
  const std::size_t most = least + 4 * rows + padding;
  const auto room = std::make_unique_for_overwrite<std::byte[]>(most);
  if (!unpack(png.packedPixels, Packing::zlib, {room.get(), most})) throw damagedPng();
}

/// Only the chunks that stb needs: on one that it does not know, it writes to a buffer that threads share.
std::string plainPng(PngFile png) {
  constexpr std::size_t fullPalette = 3 * 256;  // stb does not check that an index lies within a shorter one.
  std::string bytes = std::string(pngSignature) + pngChunk("IHDR", png.header);
  if (!png.palette.empty()) {
    png.palette.resize(fullPalette);
    bytes += pngChunk("PLTE", png.palette);
  }
  if (!png.transparency.empty()) bytes += pngChunk("tRNS", png.transparency);
  return std::move(bytes) + pngChunk("IDAT", png.packedPixels) + pngChunk("IEND", "");
}

}  // namespace

ColorGrid pixelsOf(PngFile png) {
  checkPackedPixels(png);
  const std::string bytes = plainPng(std::move(png));
  ColorGrid grid;
  const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
      stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()), static_cast<int>(bytes.size()),
                            &grid.size.width, &grid.size.height, nullptr, STBI_rgb_alpha),
      stbi_image_free);
  if (!pixels) {
    const char* reason = stbi_failure_reason();  // Each thread has its own.
    if (reason != nullptr && reason == std::string_view("outofmem")) throw std::bad_alloc();
    throw damagedPng();
  }
  grid.colors.resize(grid.size.volume());
  const stbi_uc* channel = pixels.get();
  for (std::uint32_t& color : grid.colors) {
    for (int i = 0; i < STBI_rgb_alpha; ++i) color = color << 8 | *channel++;
  }
  return grid;
}

ColorGrid decodePng(std::string_view bytes) { return pixelsOf(parsePng(bytes)); }

}  // namespace gridloom
