#pragma once

#include <string>

#include "codecs/png_file.hpp"
#include "core/grid/geometry.hpp"
#include "exchange/formats/format.hpp"
#include "exchange/formats/level_reader.hpp"
#include "exchange/pictures/picture.hpp"

namespace gridloom {

/// A picture of the level, with its provenance as the comment.
std::string encodePng(const Picture& picture, const Level& level);

/// 16-bit grey, with the levels of a 3D box below each other. `range` says what black and white stand for.
std::string encodePng(const Box<std::uint16_t>& greys, const std::string& range, const Level& level);

/// The picture that pictures/draw.hpp describes.
extern const Format pngFormat;
/// A square for each cell of a picture that gridloom wrote, and else a pixel.
extern const LevelReader pngReader;

}  // namespace gridloom
