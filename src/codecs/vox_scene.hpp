#pragma once

#include <cstdint>

#include "codecs/vox_file.hpp"

namespace gridloom {

/// The palette index of each cell in the smallest box that holds what the scene shows, and 0 where there is no voxel. A
/// file without a scene shows its last model. Throws Error if that is nothing, damaged or too large.
Box<std::uint8_t> mergedScene(const VoxFile& file);

}  // namespace gridloom
