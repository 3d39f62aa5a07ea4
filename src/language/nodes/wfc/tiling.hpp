#pragma once

#include <memory>
#include <optional>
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
  /// Of a sample that has more than values: each different cell, and for each tile those in its block.
  std::vector<Clip> clips;
  std::vector<Box<std::uint16_t>> clipNumbers;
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
  /// Whether it is collapsed with repairs. The tiles of a sample are then its whole windows, and the grid keeps its
  /// size.
  bool repairs = false;
  bool isSample = false;
  /// The values that the tiles of a Tiled sample stand for.
  std::optional<ValueSet> namedValues;
  /// With a sample, for each old value that has a rule, the new values that its cells may take.
  std::vector<std::optional<ValueSet>> newValues;
};

std::unique_ptr<TileSource> readOverlapModel(Reader& reader, const Scope& scope, const Alphabet& written, bool repairs);
std::unique_ptr<TileSource> readTileModel(Reader& reader, const Scope& scope, bool repairs);

}  // namespace gridloom
