#pragma once

#include <cstdint>
#include <vector>

#include "gridloom/level.hpp"

namespace gridloom {

/// The contents of a picture or a voxel file, in scan order.
struct ColorGrid {
  Size size;
  /// For a picture 0xRRGGBBAA. For voxels the palette index, and 0 where there is none.
  std::vector<std::uint32_t> colors;
};

}  // namespace gridloom
