// The chunks of a MagicaVoxel file. All here throws Error, without a file name, if the file is damaged.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "codecs/color_grid.hpp"
#include "core/grid/geometry.hpp"

namespace gridloom {

/// The unread rest of a chunk.
class VoxBytes {
 public:
  explicit VoxBytes(std::string_view bytes = {}) : bytes_(bytes) {}

  [[nodiscard]] bool empty() const { return bytes_.empty(); }
  std::string_view take(std::uint64_t count);
  std::uint8_t byte() { return static_cast<std::uint8_t>(take(1).front()); }
  std::uint32_t word();
  std::map<std::string_view, std::string_view> dictionary();
  /// Reads the attributes of a node or a layer, and tells whether they hide it.
  bool saysHidden() { return dictionary()["_hidden"] == "1"; }

 private:
  std::string_view bytes_;
};

struct VoxModel {
  Size size;
  std::string_view voxels;  ///< Four bytes each.

  void forEachVoxel(const std::function<void(Point at, std::uint8_t index)>& visit) const;
};

/// A node of the scene: a transform, a group or a shape.
struct VoxNode {
  std::string_view kind;
  VoxBytes content;  ///< What follows its number.
};

/// The views point into the file's bytes.
struct VoxFile {
  std::vector<VoxModel> models;  ///< At least one.
  std::map<std::uint32_t, VoxNode> nodes;
  std::set<std::uint32_t> hiddenLayers;
  std::string_view palette;  ///< Four bytes for each index from 1, or empty.
};

VoxFile parseVox(std::string_view bytes);
/// The last model of a file. Throws Error also if it has more than limits::pixels.
ColorGrid decodeVox(std::string_view bytes);

/// A voxel for each palette index, in scan order, that is not 0. Past 256 a side, the file is a scene.
std::string voxFileOf(Size size, std::span<const std::uint8_t> indices, std::span<const Color> palette);

}  // namespace gridloom
