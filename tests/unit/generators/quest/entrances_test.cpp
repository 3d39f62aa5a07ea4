#include "generators/quest/entrances.hpp"

#include <doctest/doctest.h>

#include <vector>

namespace gridloom::quest {
namespace {

Level levelOfDoors(int seed) {
  SideRandom random(seed, "doors");
  Level level{.size = {12, 12, seed % 2 + 1},
              .legend = {{.symbol = "#", .solid = true}, {.symbol = ".", .solid = false}}};
  forEachPoint(level.size, [&](Point at) {
    const bool open = at == Point{} || random.real() < 0.65;
    level.cells.push_back(open ? 1 : 0);
    if (open && random.real() < 0.5) level.entities.push_back({"door", at.x, at.y, at.z});
  });
  return level;
}

TEST_CASE("the entrances of a quest's place are the neighbours that can be reached while it is shut") {
  Watchdog watchdog([] {});
  int waysOn = 0;
  for (int seed = 0; seed < 100; ++seed) {
    const FloorMap map(levelOfDoors(seed), watchdog);
    const int start = map.placeAt({});
    const Entrances entrances(map, start);
    const std::vector<int> distances = map.distances(start);
    for (int place = 0; place < std::ssize(map.places); ++place) {
      if (distances[place] <= 0) continue;
      const std::vector<int> outside = map.distances(start, {place});
      std::vector<int> expected = map.places[place].neighbours;
      waysOn += static_cast<int>(std::erase_if(expected, [&](int other) { return outside[other] == none; }));
      REQUIRE(entrances.of(place) == expected);
    }
  }
  CHECK(waysOn > 500);
}

}  // namespace
}  // namespace gridloom::quest
