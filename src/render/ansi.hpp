#pragma once

#include <string>

#include "render/image.hpp"

namespace gridloom {

/// The image as lines of coloured half blocks. A character holds two pixels, one above the other, so they look square.
std::string halfBlocks(const Image& image);

}  // namespace gridloom
