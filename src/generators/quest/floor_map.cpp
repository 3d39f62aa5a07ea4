#include "generators/quest/floor_map.hpp"

#include <algorithm>
#include <array>

#include "core/footprint.hpp"

namespace gridloom::quest {
namespace {

constexpr std::array<Point, 6> faces{{{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}};

bool isSolid(const Level& level, Point at) { return level.legend[level.at(at.x, at.y, at.z)].solid; }

}  // namespace

template <class Visit>
void FloorMap::forEachCellOf(const Entity& entity, Visit visit) const {
  const Point corner{entity.x, entity.y, entity.z};
  const Size extent{std::clamp(entity.width, 1, size_.width), std::clamp(entity.height, 1, size_.height), 1};
  watchdog_.spend(extent.volume());
  const Footprint footprint(entity);
  forEachPoint(extent, [&](Point step) {
    const Point at = corner + step;
    if (contains(size_, at) && footprint.has(at.x, at.y)) visit(at);
  });
}

FloorMap::FloorMap(const Level& level, Watchdog& watchdog)
    : size_(level.size), watchdog_(watchdog), placeOf_(level.cells.size(), none), taken_(level.cells.size()) {
  for (const Entity& entity : level.entities) {
    if (entity.type != "door") continue;
    forEachCellOf(entity, [&](Point at) {
      if (placeAt(at) != none) return;
      placeOf_[indexOf(at, size_)] = static_cast<int>(places.size());
      places.push_back({at});
    });
  }
  forEachPoint(size_, [&](Point at) {
    if (placeAt(at) == none && !isSolid(level, at)) fillRegion(level, at);
  });
  joinDoors();
  findSpots(level);
  findLocks(level);
}

void FloorMap::findLocks(const Level& level) {
  for (const Entity& door : level.entities) {
    const auto* lock = door.type == "door" ? propertyOf<std::string>(door, "lock") : nullptr;
    const int place = placeAt({door.x, door.y, door.z});
    if (lock == nullptr || place == none) continue;
    watchdog_.spend(level.entities.size());
    for (const Entity& key : level.entities) {
      const auto* name = key.type == "key" ? propertyOf<std::string>(key, "name") : nullptr;
      if (name != nullptr && *name == *lock) places[place].keys.push_back(placeAt({key.x, key.y, key.z}));
    }
  }
}

std::vector<int> FloorMap::reach(int from, const std::vector<int>& shut) const {
  std::vector<int> locked;
  for (int place = 0; place < std::ssize(places); ++place) {
    if (!places[place].keys.empty()) locked.push_back(place);
  }
  for (;;) {
    std::vector<int> barred = shut;
    barred.insert(barred.end(), locked.begin(), locked.end());
    std::vector<int> found = distances(from, barred);
    const auto opens = [&](int door) {
      return std::ranges::any_of(places[door].keys, [&](int key) { return key != none && found[key] != none; });
    };
    if (std::erase_if(locked, opens) == 0) return found;
  }
}

std::optional<int> FloorMap::placeIn(const Entity& area) const {
  std::optional<int> found;
  forEachCellOf(area, [&](Point at) {
    if (!found && placeAt(at) != none && !places[placeAt(at)].spots.empty()) found = placeAt(at);
  });
  return found;
}

void FloorMap::fillRegion(const Level& level, Point first) {
  std::vector<Point> waiting;
  const auto claim = [&](Point at) {
    if (!contains(size_, at) || placeAt(at) != none || isSolid(level, at)) return;
    placeOf_[indexOf(at, size_)] = static_cast<int>(places.size());
    waiting.push_back(at);
  };
  for (claim(first); !waiting.empty();) {
    const Point at = waiting.back();
    waiting.pop_back();
    for (const Point face : faces) claim(at + face);
    watchdog_.spend(faces.size());
  }
  places.emplace_back();
}

void FloorMap::joinDoors() {
  for (int index = 0; index < std::ssize(places); ++index) {
    const std::optional<Point> door = places[index].door;
    if (!door) continue;
    for (const Point face : faces) {
      const int other = placeAt(*door + face);
      if (other == none) continue;
      taken_[indexOf(*door + face, size_)] = true;  // Nothing is to stand in a doorway.
      if (std::ranges::count(places[index].neighbours, other) > 0) continue;
      places[index].neighbours.push_back(other);
      places[other].neighbours.push_back(index);
    }
  }
}

void FloorMap::findSpots(const Level& level) {
  const bool hasRooms = std::ranges::count(level.entities, "room", &Entity::type) > 0;
  std::vector<bool> inRoom(taken_.size(), !hasRooms);
  for (const Entity& entity : level.entities) {
    std::vector<bool>& marks = entity.type == "room" ? inRoom : taken_;
    if (entity.type != "room" && entity.type != "door" && entity.width > 0) continue;
    forEachCellOf(entity, [&](Point at) { marks[indexOf(at, size_)] = true; });
  }
  forEachPoint(size_, [&](Point at) {
    const int cell = indexOf(at, size_);
    if (placeOf_[cell] != none && inRoom[cell] && !taken_[cell]) places[placeOf_[cell]].spots.push_back(at);
  });
}

std::vector<int> FloorMap::distances(int from, const std::vector<int>& shut) const {
  watchdog_.spend(places.size());
  std::vector<int> found(places.size(), none);
  for (const int place : shut) found[place] = 0;
  found[from] = 0;
  std::vector<int> queue{from};
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const int neighbour : places[queue[next]].neighbours) {
      if (found[neighbour] != none) continue;
      found[neighbour] = found[queue[next]] + 1;
      queue.push_back(neighbour);
    }
  }
  for (const int place : shut) found[place] = none;
  return found;
}

Point FloorMap::takeSpot(int room, SideRandom& random) {
  const auto freeCellsRound = [&](Point at) {
    int count = 0;
    forEachPoint({3, 3, 1}, [&](Point step) {
      const Point near = at + step - Point{1, 1, 0};
      count += placeAt(near) == room && !taken_[indexOf(near, size_)] ? 1 : 0;
    });
    return count;
  };
  std::vector<Point>& spots = places[room].spots;
  watchdog_.spend(spots.size());
  std::rotate(spots.begin(), spots.begin() + static_cast<std::ptrdiff_t>(random.below(spots.size())), spots.end());
  const auto best = std::ranges::max_element(spots, {}, freeCellsRound);
  const Point at = *best;
  spots.erase(best);
  taken_[indexOf(at, size_)] = true;
  return at;
}

}  // namespace gridloom::quest
