#pragma once

#include <memory>
#include <vector>

#include "core/value_set.hpp"
#include "language/engine/wave/tile_relation.hpp"
#include "language/loading/scope.hpp"

namespace gridloom {

/// The tiles of a wfc, whichever model they come from.
struct Tiling {
  std::vector<Box<Value>> blocks;  ///< What each tile puts on the new grid.
  std::vector<double> weights;
  TileRelation relation;
  /// For each old value, the tiles that its cells may hold. Empty for all.
  std::vector<std::vector<Word>> allowed;
};

/// One of wfc's two models.
class TileSource {
 public:
  TileSource() = default;
  TileSource(const TileSource&) = delete;
  TileSource& operator=(const TileSource&) = delete;
  virtual ~TileSource() = default;

  /// Takes the `out` of a <rule> for the cells of one old value.
  virtual void restrict(Value old, Reader& rule, const Alphabet& written) = 0;
  /// Throws Error if there are too many tiles.
  [[nodiscard]] virtual std::shared_ptr<const Tiling> tilingFor(Size old) const = 0;

  Size block;      ///< The size of a tile.
  Size stride;     ///< From one tile to the next on the new grid.
  int colors = 0;  ///< How many values the tiles use.
  bool periodic = false;
};

std::unique_ptr<TileSource> readOverlapModel(Reader& reader, const Scope& scope);
std::unique_ptr<TileSource> readTileModel(Reader& reader, const Scope& scope);

}  // namespace gridloom
