#include "exchange/formats/tiled/terrain_brush.hpp"

#include <algorithm>
#include <deque>
#include <map>

#include "core/text.hpp"
#include "exchange/pictures/autotile.hpp"

namespace gridloom::tiled {
namespace {

using Role = Stroke::Role;

/// The cells and sites of a window. A staggered map is a square one that has been turned by 45 degrees.
class Lattice {
 public:
  Lattice(const Projection& projection, Window window)
      : cells{window.width, window.height}, projection_(projection), origin_{window.x, window.y} {
    const bool staggered = projection.kind == Projection::Kind::staggered;
    stride_ = {staggered && !projection.staggersColumns ? 4 : 2, staggered && projection.staggersColumns ? 4 : 2};
    row_ = std::size_t{5} + stride_.x * window.width;
    siteCount = row_ * (std::size_t{5} + stride_.y * window.height);
    for (int site = 0; site < 8; ++site) {
      const auto [x, y] = neighborSteps[site];
      ways_[site] = staggered ? Point{x - y, x + y} : Point{x, y};
    }
  }

  Size cells;
  std::size_t siteCount = 0;

  [[nodiscard]] std::array<std::size_t, 8> sitesOf(Point cell) const {
    const Point middle = middleOf(cell) + Point{2, 2};
    std::array<std::size_t, 8> sites{};
    for (int site = 0; site < 8; ++site) sites[site] = middle.x + ways_[site].x + row_ * (middle.y + ways_[site].y);
    return sites;
  }

  /// The cell beyond a site. It may lie outside.
  [[nodiscard]] Point beyond(Point cell, int site) const {
    if (stride_.x == stride_.y) return cell + ways_[site];
    const Point middle = middleOf(cell) + ways_[site] + ways_[site];
    // The shift drops out where a quarter is rounded down.
    return {middle.x >> stride_.x / 2, middle.y >> stride_.y / 2};
  }

  /// Visits the other cells that touch a site.
  template <class Visit>
  void forEachAt(Point cell, int site, const Visit& visit) const {
    for (int way = site - site % 2; way <= site + site % 2; ++way) {
      if (const Point other = beyond(cell, way % 8); contains(cells, other)) visit(indexOf(other, cells));
    }
  }

 private:
  [[nodiscard]] Point middleOf(Point cell) const {
    const Point at = cell + origin_;
    return {cell.x * stride_.x + (stride_.x == 4 && projection_.isShifted(at.y) ? 2 : 0),
            cell.y * stride_.y + (stride_.y == 4 && projection_.isShifted(at.x) ? 2 : 0)};
  }

  const Projection& projection_;
  Point origin_;
  Point stride_;
  std::size_t row_ = 0;
  std::array<Point, 8> ways_;
};

class Brush {
 public:
  Brush(const Terrain& terrain, const BrushJob& job, std::span<Gid> gids)
      : terrain_(terrain),
        job_(job),
        gids_(gids),
        lattice_(job.projection, job.window),
        sites_(lattice_.siteCount),
        colors_(gids.size(), terrain.isOpen ? 0 : outside),
        states_(gids.size()) {}

  std::vector<Point> paint() && {
    forEachCell(&Brush::readCell);
    forEachCell(terrain_.hasEdges ? &Brush::paintSides : &Brush::paintCorner);
    forEachCell(&Brush::pin);
    for (; !waiting_.empty(); waiting_.pop_front()) {
      states_[waiting_.front()] = State::mended;
      mend(pointOf(waiting_.front(), lattice_.cells), waiting_.front());
    }
    forEachCell(&Brush::pick);
    return std::move(lost_);
  }

 private:
  static constexpr int outside = -1;
  enum class State : std::uint8_t { untouched, waiting, mended };

  struct Site {
    std::uint8_t color = 0;
    Hold hold = Hold::unknown;
  };

  void forEachCell(void (Brush::*work)(Point, int)) {
    int index = 0;
    forEachPoint(lattice_.cells, [&](Point cell) { (this->*work)(cell, index++); });
  }

  /// Where tiles disagree the later wins, which leaves each cell its own corner.
  void readCell(Point cell, int index) {
    const Stroke stroke = job_.strokes[index];
    const bool counts = job_.before[index] != 0 && (stroke.changed || stroke.role != Role::apart);
    if (const std::optional<WangId> id = counts ? terrain_.idOf(job_.before[index]) : std::nullopt) {
      const auto sites = lattice_.sitesOf(cell);
      const Hold hold = stroke.role == Role::pinned && !stroke.changed ? Hold::pinned : Hold::loose;
      for (int site = 0; site < 8; ++site)
        sites_[sites[site]] = {(*id)[site], std::max(hold, sites_[sites[site]].hold)};
      if (!stroke.changed) colors_[index] = terrain_.colorOf(*id);
    }
    if (stroke.role == Role::painted || stroke.role == Role::pinned) colors_[index] = stroke.color;
  }

  void paintCorner(Point cell, int index) {
    if (!job_.strokes[index].changed || colors_[index] == outside) return;
    touch(index);
    const auto sites = lattice_.sitesOf(cell);
    // Beyond its edge, the level goes on as it ends.
    for (const auto& [corner, towardsOwner] : {std::pair(1, 2), {3, 3}, {5, 4}}) {
      if (!contains(lattice_.cells, lattice_.beyond(cell, towardsOwner))) {
        set(cell, corner, sites_[sites[corner]], {static_cast<std::uint8_t>(colors_[index]), Hold::moved});
      }
    }
    set(cell, 7, sites_[sites[7]], {static_cast<std::uint8_t>(colors_[index]), Hold::painted});
  }

  void paintSides(Point cell, int index) {
    if (!job_.strokes[index].changed) return;
    touch(index);
    const auto sites = lattice_.sitesOf(cell);
    for (int site = 0; site < 8; site += terrain_.hasCorners ? 1 : 2) {
      int color = colors_[index];
      bool isAskedFor = true;
      lattice_.forEachAt(cell, site, [&](int other) {
        const int theirs = colors_[other];
        if (theirs == outside) return;
        if (color != outside && !terrain_.leads(color, theirs)) refuse(cell, color, theirs);
        const int lower = color == outside ? theirs : terrain_.lowerOf(color, theirs);
        isAskedFor = (isAskedFor && lower == color) || (job_.strokes[other].changed && lower == theirs);
        color = lower;
      });
      if (color == outside) continue;
      set(cell, site, sites_[sites[site]],
          {static_cast<std::uint8_t>(color), isAskedFor ? Hold::painted : Hold::loose});
    }
  }

  void pin(Point cell, int index) {
    if (!job_.strokes[index].changed || job_.strokes[index].role != Role::pinned) return;
    const WangId id = terrain_.idOf(gids_[index]).value_or(WangId{});
    const auto sites = lattice_.sitesOf(cell);
    for (int site = 0; site < 8; ++site) {
      if (terrain_.uses(site)) set(cell, site, sites_[sites[site]], {id[site], Hold::pinned});
    }
  }

  void set(Point cell, int which, Site& site, Site wanted) {
    if (site.hold == Hold::pinned && wanted.hold != Hold::pinned) return;
    if (site.hold == Hold::unknown || site.color != wanted.color)
      lattice_.forEachAt(cell, which, [&](int other) { touch(other); });
    site = wanted;
  }

  /// Has the cell's tile picked again, if it is the brush's to pick.
  void touch(int index) {
    if (states_[index] == State::waiting) return;
    const Role role = job_.strokes[index].role;
    const bool follows =
        role == Role::follows && (gids_[index] == 0 ? terrain_.isOpen : terrain_.idOf(gids_[index]).has_value());
    if (role != Role::painted && !follows) return;
    states_[index] = State::waiting;
    waiting_.push_back(index);
  }

  void mend(Point cell, int index) {
    const auto sites = lattice_.sitesOf(cell);
    WangId id{};
    Holds holds{};
    for (int which = 0; which < 8; ++which) {
      if (!terrain_.uses(which)) continue;
      Site& site = sites_[sites[which]];
      if (site.hold == Hold::unknown) site = {static_cast<std::uint8_t>(std::max<int>(colors_[index], 0)), Hold::loose};
      id[which] = site.color;
      holds[which] = site.hold;
    }
    if (terrain_.tilesFor(id) != nullptr) return;
    const auto [known, isNew] = nearest_.try_emplace({id, holds});
    if (isNew) known->second = terrain_.nearestTo(id, holds);
    const std::optional<WangId> nearest = known->second;
    if (!nearest) return refuse(cell, id);
    for (int which = 0; which < 8; ++which) {
      if ((*nearest)[which] != id[which])
        set(cell, which, sites_[sites[which]], {(*nearest)[which], std::max(holds[which], Hold::moved)});
    }
  }

  void pick(Point cell, int index) {
    if (states_[index] == State::untouched) return;
    const auto sites = lattice_.sitesOf(cell);
    WangId id{};
    for (int site = 0; site < 8; ++site) id[site] = terrain_.uses(site) ? sites_[sites[site]].color : 0;
    const Stroke stroke = job_.strokes[index];
    if (stroke.role == Role::painted && terrain_.colorOf(id) != stroke.color) lost_.push_back(cell);
    if (gids_[index] != 0 && terrain_.idOf(gids_[index]) == id) return;
    if (const Variants* tiles = terrain_.tilesFor(id)) gids_[index] = tiles->pick(job_.chanceAt(cell));
  }

  [[nodiscard]] std::string nameOf(int color) const {
    return color == 0 ? "no terrain" : quote(terrain_.colors[color]);
  }

  void refuse(Point cell, const std::string& lack) const {
    if (job_.draft) return;
    throw Error("at x=" + std::to_string(cell.x) + ", y=" + std::to_string(cell.y) + ", the terrain set " +
                quote(terrain_.name) + " has no tile " + lack);
  }

  void refuse(Point cell, int one, int other) const {
    refuse(cell, "in which " + nameOf(one) + " meets " + nameOf(other) + ", and no terrain to go between them");
  }

  void refuse(Point cell, const WangId& id) const {
    std::vector<std::string> names;
    for (int site = 0; site < 8; ++site) {
      if (!terrain_.uses(site)) continue;
      if (std::ranges::count(names, nameOf(id[site])) == 0) names.push_back(nameOf(id[site]));
      const int first = id[terrain_.hasEdges ? 0 : 1];
      if (!terrain_.leads(first, id[site])) return refuse(cell, first, id[site]);
    }
    refuse(cell, "for " + listed(names, "and") + (names.size() == 1 ? " alone" : " as they meet there"));
  }

  const Terrain& terrain_;
  const BrushJob& job_;
  std::span<Gid> gids_;
  Lattice lattice_;
  std::vector<Site> sites_;
  std::vector<std::int16_t> colors_;  ///< Of the cells.
  std::vector<State> states_;
  std::deque<int> waiting_;
  std::map<std::pair<WangId, Holds>, std::optional<WangId>> nearest_;
  std::vector<Point> lost_;
};

}  // namespace

std::vector<Point> paintTerrain(const Terrain& terrain, const BrushJob& job, std::span<Gid> gids) {
  return Brush(terrain, job, gids).paint();
}

}  // namespace gridloom::tiled
