#include <libdeflate.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <mutex>
#include <new>

#include "codecs/png_file.hpp"
#include "exchange/formats/png.hpp"
#include "exchange/formats/provenance.hpp"
#include "exchange/pictures/draw.hpp"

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

void configureStb() {
  // Left alone, stb tries five filters on each row. An enlarged grid repeats its rows, which "up" turns into zeros.
  constexpr int upFilter = 2;
  stbi_write_force_png_filter = upFilter;
  stbi_write_png_compression_level = 2;
}

std::string stbPng(const void* pixels, int width, int height, int channels) {
  static std::once_flag configured;
  std::call_once(configured, configureStb);
  int length = 0;
  const std::unique_ptr<unsigned char, void (*)(void*)> png(
      stbi_write_png_to_mem(static_cast<const unsigned char*>(pixels), width * channels, width, height, channels,
                            &length),
      std::free);
  if (!png) throw std::bad_alloc();
  return {png.get(), png.get() + length};
}

constexpr std::size_t headerLength = 25;

std::string provenanceChunk(const Level& level) {
  return pngChunk("tEXt", std::string("Comment") + '\0' + provenanceJson(level));
}

std::string trueColorPng(const Image& image, const Level& level) {
  const std::string channels = channelsOf(image.pixels);
  return stbPng(channels.data(), image.width, image.height, 3)
      .insert(pngSignature.size() + headerLength, provenanceChunk(level));
}

std::string encode(const Level& level, const SaveOptions& options) {
  if (!usesTileset(level.size, options)) return encodePng(drawLevel(level, options), level);
  return trueColorPng(drawWithTileset(level, options), level);
}

}  // namespace

std::string encodePng(const ColorGrid& picture) {
  constexpr int channels = 4;
  std::vector<std::uint8_t> pixels;
  pixels.reserve(picture.colors.size() * channels);
  for (const std::uint32_t color : picture.colors) {
    for (int shift = 24; shift >= 0; shift -= 8) pixels.push_back(color >> shift);
  }
  return stbPng(pixels.data(), picture.size.width, picture.size.height, channels);
}

/// A picture with a palette has a third of the bytes to pack. stb cannot write one, but it differs from a grey picture
/// only in its first chunks.
std::string encodePng(const Picture& picture, const Level& level) {
  constexpr std::string_view eightBitsWithPalette{"\x08\x03\0\0\0", 5};
  const std::string header =
      pngChunk("IHDR", (bigEndian(picture.width) + bigEndian(picture.height)).append(eightBitsWithPalette));
  return stbPng(picture.pixels.data(), picture.width, picture.height, 1)
      .replace(pngSignature.size(), headerLength,
               header + pngChunk("PLTE", channelsOf(picture.palette)) + provenanceChunk(level));
}

/// To stb these are two channels of 8 bits, which are filtered and packed in just the same way.
std::string encodePng(const Box<std::uint16_t>& greys, const std::string& range, const Level& level) {
  constexpr std::string_view sixteenBitsOfGrey{"\x10\0\0\0\0", 5};
  const int rows = greys.size.height * greys.size.depth;
  std::string bytes;
  for (const std::uint16_t grey : greys.items) bytes += {static_cast<char>(grey >> 8), static_cast<char>(grey)};
  const std::string header =
      pngChunk("IHDR", (bigEndian(greys.size.width) + bigEndian(rows)).append(sixteenBitsOfGrey));
  return stbPng(bytes.data(), greys.size.width, rows, 2)
      .replace(pngSignature.size(), headerLength,
               header + provenanceChunk(level) + pngChunk("tEXt", std::string("Range") + '\0' + range));
}

const Format pngFormat{.extension = ".png", .objection = pictureObjection, .encode = encode};

}  // namespace gridloom
