#pragma once

#include <functional>
#include <vector>

#include "exchange/formats/tiled/art_table.hpp"
#include "exchange/formats/tiled/objects.hpp"

namespace gridloom::tiled {

/// What all the floors of one map are painted with.
struct PaintJob {
  const Level& level;
  /// The cells that the map shows, in the level's legend. Null for a new map.
  const Level* before = nullptr;
  ArtTable& art;
  Projection projection;
  Window window;
  std::int32_t seed = 0;
  /// The tile of a cell whose piece ArtTable::isOwn().
  std::function<Gid(const Level&, Point)> ownTileAt;
  /// Whether the user has named the layers, so that a new one would not be read back.
  bool layersAreNamed = false;
  /// Whether to leave out what cannot be drawn, in the place of an Error.
  bool draft = false;
  Warn warn;
};

/// The tiles of those layers, and of any new ones above them, once the cells that have changed at this z are painted.
/// A layer that stays as it was has none. Throws Error.
std::vector<std::vector<Gid>> paintFloor(const PaintJob& job, const std::vector<Layer>& layers, int z);

/// For a new layer that has so many under it.
std::string tileLayerName(std::size_t index);

}  // namespace gridloom::tiled
