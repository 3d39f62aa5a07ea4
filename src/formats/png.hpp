#pragma once

#include <string_view>

#include "formats/color_grid.hpp"

namespace gridloom {

/// Reads a PNG of any colour type and depth. Throws Error, without a file name, if it is damaged or too large.
ColorGrid decodePng(std::string_view bytes);

}  // namespace gridloom
