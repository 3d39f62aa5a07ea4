// One depth-first search splits the map into its biconnected parts (Hopcroft and Tarjan). A neighbour that was found
// before a place has a way to the start without it. One that was found after it has one only if both are in one part.
#include "generators/quest/entrances.hpp"

#include <algorithm>

namespace gridloom::quest {

Entrances::Entrances(const FloorMap& map, int start)
    : map_(map), visitOf_(map.places.size(), none), blockOf_(map.places.size(), none) {
  struct Visit {
    int place;
    int parent;           ///< This and the next are visits too.
    int earliestTouched;  ///< By the place, or by any that the search found from it.
    std::size_t neighboursTried = 0;
  };
  std::vector<Visit> visits{{start, none, 0}};
  visitOf_[start] = 0;
  for (int current = 0; current != none;) {
    Visit& visit = visits[current];
    const std::vector<int>& neighbours = map.places[visit.place].neighbours;
    if (visit.neighboursTried == neighbours.size()) {
      current = visit.parent;
      if (current != none)
        visits[current].earliestTouched = std::min(visits[current].earliestTouched, visit.earliestTouched);
    } else if (const int next = neighbours[visit.neighboursTried++]; visitOf_[next] != none) {
      visit.earliestTouched = std::min(visit.earliestTouched, visitOf_[next]);
    } else {
      visitOf_[next] = static_cast<int>(visits.size());
      visits.push_back({next, current, current});
      current = visitOf_[next];
    }
  }
  for (const Visit& visit : visits) {
    const bool avoidsParent = visit.earliestTouched < visit.parent;
    blockOf_[visit.place] = avoidsParent ? blockOf_[visits[visit.parent].place] : visit.place;
  }
}

std::vector<int> Entrances::of(int place) const {
  std::vector<int> entrances = map_.places[place].neighbours;
  std::erase_if(entrances,
                [&](int other) { return visitOf_[other] > visitOf_[place] && blockOf_[other] != blockOf_[place]; });
  return entrances;
}

}  // namespace gridloom::quest
