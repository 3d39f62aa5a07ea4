#pragma once

#include <optional>
#include <vector>

#include "core/grid/geometry.hpp"
#include "core/grid/side_random.hpp"
#include "core/watchdog.hpp"
#include "generators/quest/universe.hpp"
#include "gridloom/level.hpp"

namespace gridloom::quest {

/// A level as a graph of places: each cell of a `door` entity, and each region of open cells that those separate. It is
/// made from the cells, so it knows every way round a door.
class FloorMap {
 public:
  struct Place {
    std::optional<Point> door;
    std::vector<int> neighbours;
    /// The free cells, within `room` entities if the level has any. A place that has some counts as a room.
    std::vector<Point> spots;
    std::vector<int> keys;  ///< For a door that a <layout> has locked, the places where a key to it lies.
  };

  /// The watchdog must outlive the map.
  FloorMap(const Level& level, Watchdog& watchdog);

  /// `none` for a solid cell, and outside the level.
  [[nodiscard]] int placeAt(Point at) const { return contains(size_, at) ? placeOf_[indexOf(at, size_)] : none; }
  /// The steps from one place to each of the others without entering a shut one, or `none` if there is no way.
  [[nodiscard]] std::vector<int> distances(int from, const std::vector<int>& shut = {}) const;
  /// The same for a player who passes a locked door only after coming to its key.
  [[nodiscard]] std::vector<int> reach(int from, const std::vector<int>& shut) const;
  /// A room that the area covers, if there is one.
  [[nodiscard]] std::optional<int> placeIn(const Entity& area) const;
  /// Takes one of the room's spots: if it can, one with free cells all round, where a thing is in nobody's way.
  Point takeSpot(int room, SideRandom& random);

  std::vector<Place> places;

 private:
  template <class Visit>
  void forEachCellOf(const Entity& entity, Visit visit) const;
  void fillRegion(const Level& level, Point first);
  void joinDoors();
  void findSpots(const Level& level);
  void findLocks(const Level& level);

  Size size_;
  Watchdog& watchdog_;
  std::vector<int> placeOf_;
  std::vector<bool> taken_;
};

}  // namespace gridloom::quest
