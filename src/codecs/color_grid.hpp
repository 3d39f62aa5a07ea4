#pragma once

#include <cstdint>
#include <vector>

#include "gridloom/level.hpp"

namespace gridloom {

static_assert(sizeof(Color) == 3, "A list of colours goes into a file as it lies in memory.");

/// The contents of a picture or a voxel file, in scan order.
struct ColorGrid {
  Size size;
  /// For a picture 0xRRGGBBAA. For voxels the palette index, and 0 where there is none.
  std::vector<std::uint32_t> colors;
};

}  // namespace gridloom
