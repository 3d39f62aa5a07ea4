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
  constexpr int comfortableSide = 640;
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
  // Left alone, stb tries five filters on each row. Cells of one colour pack best with none.
  stbi_write_force_png_filter = 0;
  stbi_write_png_compression_level = 2;
}

std::string encode(const Level& level, const SaveOptions& options) {
  static std::once_flag configured;
  std::call_once(configured, configureStb);
  static_assert(sizeof(Color) == 3, "pixels go to stb as they lie in memory");
  const Image image = drawFlat(level, scaleFor(level.size, options));
  const auto* channels = reinterpret_cast<const unsigned char*>(image.pixels.data());
  int length = 0;
  const std::unique_ptr<unsigned char, void (*)(void*)> png(
      stbi_write_png_to_mem(channels, 0, image.width, image.height, sizeof(Color), &length), std::free);
  if (!png) throw std::bad_alloc();
  return {png.get(), png.get() + length};
}

}  // namespace

const Format pngFormat{.extension = ".png", .objection = objection, .encode = encode};

}  // namespace gridloom
