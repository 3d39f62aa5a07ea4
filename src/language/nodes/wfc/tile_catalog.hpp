#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/grid/symmetry.hpp"
#include "core/value_set.hpp"

namespace gridloom {

/// What can be done to a tile. Rotations about x and y need a cube.
enum class TileOperation { turnX, turnY, turnZ, flipX, flipY, flipZ };

/// The cells as a key for a hash table.
inline std::string keyOf(const std::vector<Value>& cells) { return {cells.begin(), cells.end()}; }

Box<Value> transformed(const Box<Value>& tile, TileOperation operation);

/// The variants of a tileset's tiles, numbered. Equal blocks of voxels mean the lowest number among them.
class TileCatalog {
 public:
  /// Adds the tile's distinct variants.
  void add(const Box<Value>& tile, Symmetry symmetry);

  [[nodiscard]] const std::vector<Box<Value>>& blocks() const { return blocks_; }
  [[nodiscard]] std::optional<std::size_t> find(const Box<Value>& block) const;
  /// The operation must be one of the symmetry that the tiles were added with.
  std::size_t apply(TileOperation operation, std::size_t tile);

 private:
  std::vector<Box<Value>> blocks_;
  std::unordered_map<std::string, std::size_t> numbers_;
  std::vector<std::array<std::optional<std::size_t>, 6>> results_;
};

}  // namespace gridloom
