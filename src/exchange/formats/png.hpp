#pragma once

#include <string_view>

#include "codecs/color_grid.hpp"
#include "core/grid/geometry.hpp"
#include "exchange/formats/format.hpp"
#include "exchange/formats/level_reader.hpp"
#include "exchange/pictures/picture.hpp"

namespace gridloom {

/// Reads a PNG of any colour type and depth. Throws Error, without a file name, if it is damaged or too large.
ColorGrid decodePng(std::string_view bytes);
/// A picture with transparency, such as the image of a map's tileset.
std::string encodePng(const ColorGrid& picture);
/// A picture of the level, with its provenance as the comment.
std::string encodePng(const Picture& picture, const Level& level);

/// 16-bit grey, with the levels of a 3D box below each other. `range` says what black and white stand for.
std::string encodePng(const Box<std::uint16_t>& greys, const std::string& range, const Level& level);

/// The picture that render/draw.hpp describes.
extern const Format pngFormat;
/// A square for each cell of a picture that gridloom wrote, and else a pixel.
extern const LevelReader pngReader;

}  // namespace gridloom
