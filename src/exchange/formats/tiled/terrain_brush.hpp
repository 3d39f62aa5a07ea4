// Paints a terrain set on one layer. Tiles share their corners and edges, which are called sites here, so the sites get
// colours first, and each tile is then picked to suit its own. That is why neighbours always agree.
//
// In a set of corners, a cell is the top left corner of its tile: so a wall or a corridor that is one cell wide is not
// lost. In other sets a cell is its tile, and a site takes the lowest colour of the cells that meet there. Where no
// tile suits, sites give way until one does. tests/e2e/test_terrain.py checks this on random grids.
#pragma once

#include <functional>
#include <span>

#include "codecs/tiled/projection.hpp"
#include "exchange/formats/tiled/terrain.hpp"

namespace gridloom::tiled {

/// What the brush is to do with a cell.
struct Stroke {
  enum class Role : std::uint8_t {
    follows,  ///< Its tile is picked again if its sites change.
    painted,  ///< It gets the colour.
    pinned,   ///< Its tile is of the set, and the others must suit it.
    apart,    ///< It has nothing to do with the set.
  };

  Role role = Role::follows;
  std::uint8_t color = 0;
  bool changed = false;
};

struct BrushJob {
  const Projection& projection;
  Window window;
  std::span<const Gid> before;
  std::span<const Stroke> strokes;
  std::function<double(Point)> chanceAt;
  /// Whether to leave a cell as it is if nothing suits it, in the place of an Error.
  bool draft = false;
};

/// Gives the painted cells that have had to take another colour. Throws Error.
std::vector<Point> paintTerrain(const Terrain& terrain, const BrushJob& job, std::span<Gid> gids);

}  // namespace gridloom::tiled
