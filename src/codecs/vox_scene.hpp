#pragma once

#include <array>
#include <vector>

#include "codecs/vox_file.hpp"

namespace gridloom {

/// A turn by right angles, and then a shift.
struct VoxTransform {
  std::array<Point, 3> rows{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  Point shift;

  [[nodiscard]] Point turned(Point at) const { return {dot(rows[0], at), dot(rows[1], at), dot(rows[2], at)}; }
};

/// A model at its place in the scene.
struct VoxInstance {
  const VoxModel* model = nullptr;
  VoxTransform transform;

  /// Where a voxel of the model lies in the scene.
  [[nodiscard]] Point place(Point voxel) const;
};

/// What the scene shows, or the last model if the file has no scene. Throws Error if that is nothing or damaged.
std::vector<VoxInstance> instancesOf(const VoxFile& file);

}  // namespace gridloom
