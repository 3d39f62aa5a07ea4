#include "core/grid/distances.hpp"

#include <doctest/doctest.h>

#include <vector>

#include "core/grid/random.hpp"

namespace gridloom {
namespace {

/// A grid of floor with some walls and a few sources.
class RandomTerrain {
 public:
  static constexpr Value floor = 0;
  static constexpr Value wall = 1;
  static constexpr Value source = 2;

  RandomTerrain(Size size, Adjacency adjacency) : grid(size, alphabet_, {1, 1, 1}), finder(grid, adjacency) {
    grid.layout().forEachCell([&](Cell cell) { cells_.push_back(cell); });
    for (const Cell cell : cells_) grid[cell] = randomValue();
  }

  Cell changeOneCell() {
    const Cell cell = cells_[random_.below(cells_.size())];
    grid[cell] = randomValue();
    return cell;
  }

  /// By the definition: a cell is one step further than a neighbour that walks go on from.
  [[nodiscard]] std::vector<Distance> plainDistances(const Terrain& terrain) const {
    std::vector<Distance> distances(grid.layout().cellCapacity(), unreached);
    std::vector<Cell> queue;
    for (const Cell cell : cells_) {
      if (!terrain.sources.contains(grid[cell])) continue;
      distances[cell] = 0;
      queue.push_back(cell);
    }
    for (std::size_t i = 0; i < queue.size(); ++i) {
      for (const int offset : finder.offsets()) {
        const Cell next = queue[i] + offset;
        if (distances[next] != unreached || !(terrain.passable | terrain.ends).contains(grid[next])) continue;
        distances[next] = distances[queue[i]] + 1;
        if (terrain.passable.contains(grid[next])) queue.push_back(next);
      }
    }
    return distances;
  }

 private:
  Value randomValue() {
    const std::size_t percent = random_.below(100);
    if (percent < 3) return source;
    return percent < 35 ? wall : floor;
  }

  Alphabet alphabet_{U".#S"};
  Random random_{5};
  std::vector<Cell> cells_;

 public:
  Grid grid;
  DistanceFinder finder;
};

template <class Check>
void forEachTerrain(Check check) {
  for (const Size size : {Size{23, 17, 1}, Size{7, 8, 6}}) {
    for (const Adjacency adjacency : {Adjacency{}, Adjacency{true, false}, Adjacency{true, true}}) {
      RandomTerrain world(size, adjacency);
      std::vector<Distance> distances(world.grid.layout().cellCapacity());
      check(world, distances);
    }
  }
}

const Terrain overFloor{ValueSet::of(RandomTerrain::source), ValueSet::of(RandomTerrain::floor)};

TEST_CASE("distances are those of the shortest walks, which may end on cells that they cannot cross") {
  const Terrain upToWalls{overFloor.sources, overFloor.passable, ValueSet::of(RandomTerrain::wall)};
  forEachTerrain([&](RandomTerrain& world, std::vector<Distance>& distances) {
    for (const Terrain& terrain : {overFloor, upToWalls}) {
      const std::size_t sources = world.finder.compute(terrain, distances.data());
      CHECK(distances == world.plainDistances(terrain));
      CHECK(sources == std::ranges::count(distances, 0));
    }
  });
}

TEST_CASE("repaired distances equal fresh ones") {
  forEachTerrain([](RandomTerrain& world, std::vector<Distance>& distances) {
    std::size_t sources = world.finder.compute(overFloor, distances.data());
    int repairs = 0;
    for (int round = 0; round < 100; ++round) {
      const Cell twice = world.changeOneCell();
      const std::vector<Cell> changed = {twice, world.changeOneCell(), world.changeOneCell(), twice};
      if (world.finder.repair(overFloor, changed, distances.data(), sources)) {
        ++repairs;
      } else {
        sources = world.finder.compute(overFloor, distances.data());
      }
      REQUIRE(distances == world.plainDistances(overFloor));
      REQUIRE(sources == std::ranges::count(distances, 0));
    }
    CHECK(repairs > 50);
  });
}

}  // namespace
}  // namespace gridloom
