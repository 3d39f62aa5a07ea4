#pragma once

#include <string_view>

#include "formats/color_grid.hpp"
#include "formats/format.hpp"

namespace gridloom {

/// Reads the last model of a MagicaVoxel file. Throws Error, without a file name, if it is damaged or too large.
ColorGrid decodeVox(std::string_view bytes);

/// A voxel for each cell but those of value 0. Its palette index is the cell's value.
extern const Format voxFormat;

}  // namespace gridloom
