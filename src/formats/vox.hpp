#pragma once

#include <string_view>

#include "formats/color_grid.hpp"

namespace gridloom {

/// Reads the last model of a MagicaVoxel file. Throws Error, without a file name, if it is damaged or too large.
ColorGrid decodeVox(std::string_view bytes);

}  // namespace gridloom
