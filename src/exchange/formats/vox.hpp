#pragma once

#include <string_view>

#include "codecs/color_grid.hpp"
#include "exchange/formats/format.hpp"
#include "exchange/formats/level_reader.hpp"

namespace gridloom {

/// Reads the last model of a MagicaVoxel file. Throws Error, without a file name, if it is damaged or too large.
ColorGrid decodeVox(std::string_view bytes);

/// A voxel for each cell but those of value 0. Its palette index is the cell's value. Past 256 a side, it is a scene.
extern const Format voxFormat;
/// The whole scene.
extern const LevelReader voxReader;

}  // namespace gridloom
