// The chunks of a PNG file. Errors have no file name.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "codecs/color_grid.hpp"
#include "gridloom/error.hpp"

namespace gridloom {

constexpr std::string_view pngSignature = "\x89PNG\r\n\x1A\n";

/// The low 32 bits as four bytes, the highest first.
std::string bigEndian(std::size_t number);
/// The content between its length and type, and its checksum.
std::string pngChunk(std::string_view type, std::string_view content);

/// The contents of the chunks that gridloom has a use for.
struct PngFile {
  Size size;
  int bitsPerPixel = 0;
  std::string header;
  std::string palette;  ///< Three bytes for each index. Empty unless the pixels are indices.
  std::string transparency;
  std::string packedPixels;
  std::string comment;  ///< The first one.
};

/// Throws Error if the file is damaged, or has more than limits::pixels.
PngFile parsePng(std::string_view bytes);
/// Throws Error if they are damaged.
ColorGrid pixelsOf(PngFile png);

inline Error damagedPng() { return Error("the PNG file is damaged"); }

}  // namespace gridloom
