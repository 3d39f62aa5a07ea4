#include "exchange/formats/tiled/floor_painter.hpp"

#include <algorithm>
#include <map>

#include "core/text.hpp"
#include "exchange/formats/tiled/terrain_brush.hpp"
#include "exchange/pictures/autotile.hpp"
#include "exchange/pictures/fitted_tileset.hpp"

namespace gridloom::tiled {
namespace {

std::string cellText(Point at) { return "x=" + std::to_string(at.x) + ", y=" + std::to_string(at.y); }

/// A changed cell gets each piece of its value on the layer where the map has most of that piece. Above the lowest of
/// these, the tiles that stood for values are taken away. All else stays.
class FloorPainter {
 public:
  FloorPainter(const PaintJob& job, const std::vector<Layer>& layers, int z)
      : job_(job),
        art_(job.art),
        layers_(layers),
        z_(z),
        size_{job.window.width, job.window.height},
        cells_(std::span(job.level.cells).subspan(z * job.window.area(), job.window.area())),
        changed_(cells_.size(), 1) {}

  std::vector<std::vector<Gid>> paint() && {
    const std::vector<int> values = findChanges();
    if (values.empty()) return {};
    for (const Layer& layer : layers_) addPlane(tilesIn(*layer.tag, job_.window));
    if (planes_.empty()) addPlane(std::vector<Gid>(cells_.size()));
    std::vector<int> lacking;
    for (const int value : values) {
      if (!place(value)) lacking.push_back(value);
    }
    if (!lacking.empty() && !job_.draft) throw art_.lackOfArt(lacking);
    std::vector<std::vector<Gid>> tiles;
    for (Plane& plane : planes_) {
      std::vector<Gid> gids = paintPlane(plane);
      tiles.push_back(tiles.size() < layers_.size() && gids == plane.gids ? std::vector<Gid>() : std::move(gids));
    }
    return tiles;
  }

 private:
  static constexpr int keep = -2;
  static constexpr int clear = ArtTable::none;

  struct Plane {
    std::vector<Gid> gids;
    std::vector<std::int64_t> counts;  ///< For each piece.
    std::vector<int> wishes;           ///< For each value: a piece, `keep` or `clear`.
  };

  /// Gives the values that the changed cells have.
  std::vector<int> findChanges() {
    std::vector<char> needed(job_.level.legend.size());
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
      if (job_.before != nullptr) changed_[cell] = cells_[cell] != job_.before->cells[z_ * cells_.size() + cell];
      needed[cells_[cell]] |= changed_[cell];
    }
    std::vector<int> values;
    for (int value = 0; value < std::ssize(needed); ++value) {
      if (needed[value] != 0) values.push_back(value);
    }
    return values;
  }

  void addPlane(std::vector<Gid> gids) {
    Plane plane{std::move(gids), std::vector<std::int64_t>(art_.pieceCount()),
                std::vector(job_.level.legend.size(), keep)};
    for (const Gid gid : plane.gids) {
      if (const int piece = art_.pieceOf(gid); piece != ArtTable::none) ++plane.counts[piece];
    }
    planes_.push_back(std::move(plane));
  }

  /// Of the planes from `lowest` up, the one with the most pieces that count, if it has any.
  template <class Counts>
  [[nodiscard]] std::optional<std::size_t> richestPlane(std::size_t lowest, const Counts& counts) const {
    std::optional<std::size_t> richest;
    std::int64_t most = 0;
    for (std::size_t plane = lowest; plane < planes_.size(); ++plane) {
      std::int64_t sum = 0;
      for (int piece = 0; piece < art_.pieceCount(); ++piece) sum += counts(piece) ? planes_[plane].counts[piece] : 0;
      if (sum > most) richest = plane;
      most = std::max(most, sum);
    }
    return richest;
  }

  /// Which of some namesakes to draw, and where.
  [[nodiscard]] std::pair<int, std::size_t> homeOf(const std::vector<int>& namesakes, std::size_t lowest) const {
    for (const bool wholeSet : {false, true}) {
      for (const int piece : namesakes) {
        const Terrain* set = wholeSet ? art_.piece(piece).terrain : nullptr;
        const auto isKin = [&](int other) {
          return other == piece || (set != nullptr && art_.piece(other).terrain == set);
        };
        if (const auto plane = richestPlane(lowest, isKin)) return {piece, *plane};
      }
    }
    if (lowest == 0) return {namesakes.front(), richestPlane(0, [](int) { return true; }).value_or(0)};
    // Another's layer may have decorations there.
    std::size_t plane = lowest;
    while (plane < layers_.size() && !job_.layersAreNamed &&
           !(*layers_[plane].tag)["name"].starts_with(tileLayerName(1)))
      ++plane;
    return {namesakes.front(), plane};
  }

  /// Whether the value has art.
  bool place(int value) {
    // In a 3D grid, value 0 is empty space.
    const bool isAir = value == 0 && !job_.level.size.flat();
    std::size_t next = 0;
    for (const std::vector<int>& namesakes :
         isAir ? ArtTable::Stack() : art_.stackOf(value).value_or(ArtTable::Stack())) {
      const auto [piece, plane] = homeOf(namesakes, next);
      if (plane == planes_.size()) addPlane(std::vector<Gid>(cells_.size()));
      for (; next > 0 && next < plane; ++next) planes_[next].wishes[value] = clear;
      planes_[plane].wishes[value] = piece;
      next = plane + 1;
    }
    for (; next < planes_.size(); ++next) planes_[next].wishes[value] = clear;
    return isAir || art_.stackOf(value).has_value();
  }

  [[nodiscard]] int wishAt(const Plane& plane, int cell) const {
    if (changed_[cell] == 0) return keep;
    const int wish = plane.wishes[cells_[cell]];
    // A new layer may have come after the value was placed.
    return wish == keep && plane.gids[cell] == 0 ? clear : wish;
  }

  [[nodiscard]] double chance(Point at) const {
    return chanceAt(job_.seed, at.x + job_.window.x, at.y + job_.window.y, z_);
  }

  std::vector<Gid> paintPlane(const Plane& plane) {
    std::vector<Gid> gids = plane.gids;
    std::vector<const Terrain*> terrains;
    const auto note = [&](int piece) {
      const Terrain* terrain = piece >= 0 ? art_.piece(piece).terrain : nullptr;
      if (terrain != nullptr && std::ranges::count(terrains, terrain) == 0) terrains.push_back(terrain);
      return terrain;
    };
    forEachPoint(size_, [&](Point at) {
      const int cell = indexOf(at, size_);
      const int wish = wishAt(plane, cell);
      const int old = art_.pieceOf(gids[cell]);
      if (wish == keep || (wish == old && old != clear && !art_.isOwn(old))) {
        if (old != clear && art_.isOwn(old) && changed_[cell] == 0) followOwnNeighbors(at, gids[cell]);
        return;
      }
      const Terrain* wanted = note(wish);
      // The brush keeps a tile of its own set if that still suits.
      if (old != clear && (note(old) != wanted || wanted == nullptr)) gids[cell] = 0;
      if (wish == clear || wanted != nullptr) return;
      gids[cell] =
          art_.isOwn(wish) ? job_.ownTileAt(job_.level, {at.x, at.y, z_}) : art_.piece(wish).tiles.pick(chance(at));
    });
    if (terrains.size() > 1 && !job_.draft) checkSetsMeet(plane);
    for (const Terrain* terrain : setsOn(plane, terrains)) brush(*terrain, plane, gids);
    return gids;
  }

  /// Those that have changed, and those that a pinned tile may move.
  [[nodiscard]] std::vector<const Terrain*> setsOn(const Plane& plane, std::vector<const Terrain*> terrains) const {
    for (const int wish : plane.wishes) {
      for (int piece = 0; piece < art_.pieceCount() && wish >= 0; ++piece) {
        const Terrain* terrain = art_.piece(piece).terrain;
        const std::vector<Gid>& tiles = art_.piece(wish).tiles.gids;
        if (terrain == nullptr || plane.counts[piece] == 0 || tiles.empty() || !terrain->idOf(tiles.front())) continue;
        if (std::ranges::count(terrains, terrain) == 0) terrains.push_back(terrain);
      }
    }
    return terrains;
  }

  /// An autotile beside a change gets a new tile only if its case is another.
  void followOwnNeighbors(Point at, Gid& gid) const {
    const bool isBesideChange = std::ranges::any_of(neighborSteps, [&](const auto& step) {
      const Point other = at + Point{step[0], step[1]};
      return contains(size_, other) && changed_[indexOf(other, size_)] != 0;
    });
    if (!isBesideChange) return;
    at.z = z_;
    const Gid tile = job_.ownTileAt(job_.level, at);
    if (tile != job_.ownTileAt(*job_.before, at) &&
        art_.valueOf(art_.pieceOf(gid), clear) == job_.level.at(at.x, at.y, z_))
      gid = tile;
  }

  /// The piece that a cell will show.
  int pieceAt(const Plane& plane, int cell) {
    const int wish = wishAt(plane, cell);
    return wish == keep ? art_.pieceOf(plane.gids[cell]) : wish;
  }

  void checkSetsMeet(const Plane& plane) {
    const auto closedAt = [&](Point at) -> const Piece* {
      const int piece = contains(size_, at) ? pieceAt(plane, indexOf(at, size_)) : clear;
      return piece >= 0 && art_.piece(piece).terrain != nullptr && !art_.piece(piece).terrain->isOpen
                 ? &art_.piece(piece)
                 : nullptr;
    };
    const auto nameOf = [](const Piece& piece) {
      return quote(piece.terrain->colors[piece.color]) + " of the set " + quote(piece.terrain->name);
    };
    forEachPoint(size_, [&](Point at) {
      const Piece* here = changed_[indexOf(at, size_)] != 0 ? closedAt(at) : nullptr;
      for (int side = 0; side < 8 && here != nullptr; side += 2) {
        const Piece* there = closedAt(at + Point{neighborSteps[side][0], neighborSteps[side][1]});
        if (there == nullptr || there->terrain == here->terrain) continue;
        throw Error("at " + cellText(at) + ", there is no tile in which " + nameOf(*here) + " meets " + nameOf(*there) +
                    "; lay one over the other, or name a tile for one of them");
      }
    });
  }

  Stroke strokeAt(const Terrain& terrain, const Plane& plane, Gid gid, int cell) {
    const bool changed = wishAt(plane, cell) != keep;
    const int piece = pieceAt(plane, cell);
    if (piece == clear) return {Stroke::Role::follows, 0, changed};
    const Piece& shown = art_.piece(piece);
    if (shown.terrain == &terrain)
      return {changed ? Stroke::Role::painted : Stroke::Role::follows, shown.color, changed};
    const std::optional<WangId> id = shown.terrain == nullptr ? terrain.idOf(gid) : std::nullopt;
    if (id && art_.usesColor(&terrain, terrain.colorOf(*id)))
      return {Stroke::Role::pinned, terrain.colorOf(*id), changed};
    return {Stroke::Role::apart, 0, changed};
  }

  void brush(const Terrain& terrain, const Plane& plane, std::vector<Gid>& gids) {
    std::vector<Stroke> strokes(gids.size());
    for (int cell = 0; cell < std::ssize(gids); ++cell) strokes[cell] = strokeAt(terrain, plane, gids[cell], cell);
    const BrushJob job{job_.projection, job_.window, plane.gids, strokes, [&](Point at) { return chance(at); },
                       job_.draft};
    const std::vector<Point> lost = paintTerrain(terrain, job, gids);
    if (lost.empty()) return;
    // A lone cell of a terrain that meets nothing would leave a hole among plain tiles.
    for (const Point at : lost) {
      for (const auto& [across, down] : neighborSteps) {
        const Point other = at + Point{across, down};
        if (gids[indexOf(at, size_)] != 0 || !contains(size_, other)) continue;
        if (strokes[indexOf(other, size_)].role == Stroke::Role::apart)
          gids[indexOf(at, size_)] = gids[indexOf(other, size_)];
      }
    }
    job_.warn({Severity::warning, "the terrain set " + quote(terrain.name) + " has no tile for " +
                                      counted(std::ssize(lost), "cell") + ", the first at " + cellText(lost.front()) +
                                      "; another terrain is drawn there"});
  }

  const PaintJob& job_;
  ArtTable& art_;
  const std::vector<Layer>& layers_;
  int z_;
  Size size_;
  std::span<const std::uint8_t> cells_;
  std::vector<char> changed_;
  std::vector<Plane> planes_;
};

}  // namespace

std::vector<std::vector<Gid>> paintFloor(const PaintJob& job, const std::vector<Layer>& layers, int z) {
  return FloorPainter(job, layers, z).paint();
}

std::string tileLayerName(std::size_t index) {
  return index == 0 ? "tiles" : index == 1 ? "tiles above" : "tiles above " + std::to_string(index);
}

}  // namespace gridloom::tiled
