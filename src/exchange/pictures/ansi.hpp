#pragma once

#include <string>

#include "exchange/pictures/image.hpp"

namespace gridloom {

/// The image as lines of coloured half blocks. A character holds two pixels, one above the other, so they look square.
std::string halfBlocks(const Image& image);

/// The level as half blocks, shrunk to fit that many characters. A 3D grid is seen from above.
std::string drawInTerminal(const Level& level, int columns, int rows);

}  // namespace gridloom
