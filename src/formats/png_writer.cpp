#include <libdeflate.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <mutex>
#include <new>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "formats/png.hpp"
#include "render/image.hpp"

namespace {

/// Stands in for stb's own compressor, which is slower and packs worse. stb frees the result.
unsigned char* compressForStb(const unsigned char* bytes, int length, int* packedLength, int level) {
  const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor(
      libdeflate_alloc_compressor(level), libdeflate_free_compressor);
  if (!compressor) return nullptr;
  const std::size_t room = libdeflate_zlib_compress_bound(compressor.get(), length);
  auto* packed = static_cast<unsigned char*>(std::malloc(room));
  if (packed == nullptr) return nullptr;
  *packedLength = static_cast<int>(libdeflate_zlib_compress(compressor.get(), bytes, length, packed, room));
  return packed;
}

}  // namespace

// Static, so that it cannot clash with the copy in a program that links this library.
#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_WRITE_NO_STDIO
#define STBIW_ZLIB_COMPRESS compressForStb
#define STBIW_CRC32(bytes, length) libdeflate_crc32(0, bytes, length)
#include <stb/stb_image_write.h>

namespace gridloom {
namespace {

/// Every flat grid fits at scale 1, and the picture's bytes can be counted in stb's ints.
constexpr std::int64_t mostPixels = limits::cells;

int scaleFor(Size size, const SaveOptions& options) {
  constexpr int comfortableSide = 512;
  constexpr int largestCell = 16;
  if (options.scale > 0) return options.scale;
  return std::clamp(comfortableSide / std::max({size.width, size.height, 1}), 1, largestCell);
}

std::string objection(Size size, const SaveOptions& options) {
  if (!size.flat()) return "a .png holds a flat grid, and this one is " + formatSize(size) + "; use .vox or .txt";
  const double scale = scaleFor(size, options);
  if (scale * size.width * scale * size.height <= mostPixels) return "";
  return "a " + formatSize(size) + " grid at scale " + formatReal(scale) + " is over the limit of " +
         std::to_string(mostPixels) + " pixels";
}

void configureStb() {
  // Left alone, stb tries five filters on each row. An enlarged grid repeats its rows, which "up" turns into zeros.
  constexpr int upFilter = 2;
  stbi_write_force_png_filter = upFilter;
  stbi_write_png_compression_level = 2;
}

std::string stbPng(const std::vector<std::uint8_t>& pixels, int width, int height, int channels) {
  static std::once_flag configured;
  std::call_once(configured, configureStb);
  int length = 0;
  const std::unique_ptr<unsigned char, void (*)(void*)> png(
      stbi_write_png_to_mem(pixels.data(), width * channels, width, height, channels, &length), std::free);
  if (!png) throw std::bad_alloc();
  return {png.get(), png.get() + length};
}

std::string bigEndian(std::size_t number) {
  std::string bytes;
  for (int shift = 24; shift >= 0; shift -= 8) bytes += static_cast<char>(number >> shift);
  return bytes;
}

std::string chunk(const char* type, const std::string& content) {
  const std::string body = type + content;
  return bigEndian(content.size()) + body + bigEndian(libdeflate_crc32(0, body.data(), body.size()));
}

std::string palette(const std::vector<LegendEntry>& legend) {
  constexpr std::size_t mostColors = 256;
  std::string colors;
  for (std::size_t value = 0; value < std::min(legend.size(), mostColors); ++value) {
    const Color color = legend[value].color;
    for (const std::uint8_t channel : {color.red, color.green, color.blue}) colors += static_cast<char>(channel);
  }
  return colors;
}

/// A picture with a palette has a third of the bytes to pack. stb cannot write one, but it differs from a grey picture
/// only in its first chunks.
std::string encode(const Level& level, const SaveOptions& options) {
  constexpr std::size_t signatureLength = 8;
  constexpr std::string_view eightBitsWithPalette{"\x08\x03\0\0\0", 5};
  const int scale = scaleFor(level.size, options);
  const int width = level.size.width * scale;
  const int height = level.size.height * scale;
  const std::string header = chunk("IHDR", (bigEndian(width) + bigEndian(height)).append(eightBitsWithPalette));
  return stbPng(enlargedCells(level, scale), width, height, 1)
      .replace(signatureLength, header.size(), header + chunk("PLTE", palette(level.legend)));
}

}  // namespace

std::string encodePng(const ColorGrid& picture) {
  constexpr int channels = 4;
  std::vector<std::uint8_t> pixels;
  pixels.reserve(picture.colors.size() * channels);
  for (const std::uint32_t color : picture.colors) {
    for (int shift = 24; shift >= 0; shift -= 8) pixels.push_back(color >> shift);
  }
  return stbPng(pixels, picture.size.width, picture.size.height, channels);
}

const Format pngFormat{.extension = ".png", .objection = objection, .encode = encode};

}  // namespace gridloom
