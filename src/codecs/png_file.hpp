// PNG files. Errors have no file name.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "codecs/color_grid.hpp"
#include "gridloom/error.hpp"

namespace gridloom {

/// What the samples of a pixel are, with the numbers that the format gives these.
enum class PngColors { grey = 0, rgb = 2, indexed = 3, greyAlpha = 4, rgba = 6 };

struct PngHeader {
  Size size;
  PngColors colors = PngColors::rgba;
  int bitsPerSample = 8;
  bool interlaced = false;

  [[nodiscard]] int samplesPerPixel() const;
  [[nodiscard]] std::size_t bytesOfRow(std::size_t pixels) const {
    return (pixels * samplesPerPixel() * bitsPerSample + 7) / 8;
  }
};

/// The contents of the chunks that gridloom has a use for.
struct PngFile : PngHeader {
  std::string palette;  ///< Three bytes for each index.
  std::string transparency;
  std::string packedPixels;
  std::string comment;  ///< The first one.
};

/// Throws Error if the file is damaged, or has more than limits::pixels.
PngFile parsePng(std::string_view bytes);
/// 0xRRGGBBAA for each of 256 indices, with black beyond the file's own. Empty unless the pixels are indices.
std::vector<std::uint32_t> paletteOf(const PngFile& png);
/// The pixels as indices where they are such, and else as colours. Throws Error if they are damaged.
ColorGrid storedPixelsOf(PngFile png);
/// The pixels as colours. Throws Error if they are damaged.
ColorGrid pixelsOf(PngFile png);
inline ColorGrid decodePng(std::string_view bytes) { return pixelsOf(parsePng(bytes)); }

/// Each a keyword and its text.
using PngTexts = std::vector<std::pair<std::string_view, std::string>>;

/// The samples come row by row, not interlaced, and with the high byte first.
std::string pngFileOf(const PngHeader& header, std::span<const std::byte> samples, std::span<const Color> palette = {},
                      const PngTexts& texts = {});
/// A picture with transparency, such as the image of a map's tileset.
std::string encodePng(const ColorGrid& picture);

/// The content between its length and type, and its checksum.
std::string pngChunk(std::string_view type, std::string_view content);

inline Error damagedPng() { return Error("the PNG file is damaged"); }

}  // namespace gridloom
