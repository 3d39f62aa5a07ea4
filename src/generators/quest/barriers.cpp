#include "generators/quest/barriers.hpp"

#include <algorithm>

#include "core/grid/shuffle.hpp"
#include "generators/quest/entrances.hpp"

namespace gridloom::quest {
namespace {

/// The rooms before the goal's barrier, in a random order that favours those on the way to the goal. Those next to the
/// start come last, so that there is something to explore before the first gate.
std::vector<int> roomsToShut(const FloorMap& map, const BarrierRequest& request, const Barrier& atGoal,
                             SideRandom& random) {
  const std::vector<int> fromStart = map.distances(request.start, atGoal);
  const std::vector<int> toGoal = map.distances(request.goal);
  std::vector<int> rooms = indices(map.places.size());
  std::erase_if(rooms, [&](int place) { return fromStart[place] <= 0 || map.places[place].spots.empty(); });
  std::vector<double> rank(map.places.size());
  for (const int room : rooms) {
    const bool onTheWay = fromStart[room] + toGoal[room] == toGoal[request.start];
    const bool nextToStart = fromStart[room] <= 2;
    rank[room] = random.real() / (onTheWay ? 3 : 1) + (nextToStart ? 1 : 0);
  }
  std::ranges::stable_sort(rooms, {}, [&](int room) { return rank[room]; });
  return rooms;
}

}  // namespace

std::vector<Barrier> chooseBarriers(const FloorMap& map, const BarrierRequest& request, SideRandom& random) {
  const Entrances entrances(map, request.start);
  const Barrier atGoal = entrances.of(request.goal);
  if (std::ssize(atGoal) > request.mostDoors) return {};
  std::vector<Barrier> candidates{atGoal};
  int singleDoors = 1;
  for (const int room : roomsToShut(map, request, atGoal, random)) {
    if (singleDoors >= request.count) break;
    const Barrier& doors = candidates.emplace_back(entrances.of(room));
    singleDoors += doors.size() == 1 && map.places[doors[0]].keys.empty() ? 1 : 0;
  }
  std::ranges::stable_sort(candidates.begin() + 1, candidates.end(), {}, std::ranges::size);
  std::vector<Barrier> chosen;
  std::vector<bool> used(map.places.size());
  for (const Barrier& doors : candidates) {
    if (std::ssize(chosen) == request.count || std::ssize(doors) > request.mostDoors) break;
    if (std::ranges::any_of(doors, [&](int door) { return used[door]; })) continue;
    // Only the goal's gate may stand on a door that is locked already.
    if (!chosen.empty() && std::ranges::any_of(doors, [&](int door) { return !map.places[door].keys.empty(); }))
      continue;
    for (const int door : doors) used[door] = true;
    chosen.push_back(doors);
  }
  return chosen;
}

}  // namespace gridloom::quest
