#include "core/grid/distances.hpp"

#include <algorithm>

namespace gridloom {

std::size_t DistanceFinder::compute(const Terrain& terrain, Distance* distances) {
  const Layout& layout = grid_.layout();
  std::fill_n(distances, layout.cellCapacity(), unreached);
  sourcePlane_.resize(layout.wordCapacity());
  const std::size_t sources =
      simd::kernels().selectCells(grid_.cells(), terrain.sources, layout.words(), sourcePlane_.data());
  if (sources == 0) return 0;

  unvisited_.resize(layout.cellCapacity());
  simd::kernels().flagCells(grid_.cells(), terrain.passable | terrain.ends, {0, layout.wordCapacity()},
                            unvisited_.data());
  front_.clear();
  forEachBit(sourcePlane_.data(), layout.words(), [&](Cell cell) {
    unvisited_[cell] = 0;
    front_.push(cell);
  });
  if (offsets_.size() == 4) {
    spread<4>(terrain, distances);
  } else if (offsets_.size() == 6) {
    spread<6>(terrain, distances);
  } else {
    spread<std::dynamic_extent>(terrain, distances);
  }
  return sources;
}

/// Breadth first. A neighbour is always written to the next front and only counted if it is new, because a branch
/// there would be mispredicted half the time.
template <std::size_t Moves>
void DistanceFinder::spread(const Terrain& terrain, Distance* distances) {
  const std::span<const int, Moves> offsets(offsets_);
  const Value* const cells = grid_.cells();
  const ValueSet passable = terrain.passable;
  const bool hasEnds = !terrain.ends.empty();
  std::uint8_t* const unvisited = unvisited_.data();
  for (Distance distance = 0; !front_.empty(); ++distance) {
    nextFront_.clear();
    Cell* next = nextFront_.room(std::min(front_.size() * offsets.size(), unvisited_.size()));
    for (const Cell cell : front_) {
      distances[cell] = distance;
      if (hasEnds && distance > 0 && !passable.contains(cells[cell])) continue;
      for (const int offset : offsets) {
        *next = cell + offset;
        next += std::exchange(unvisited[cell + offset], 0);
      }
    }
    nextFront_.endAt(next);
    front_.swap(nextFront_);
  }
}

// Repair first withdraws each distance that may have become too small, so that all that are left are the lengths of
// real walks. Then it shortens distances from neighbours until none can be, which leaves the shortest.
bool DistanceFinder::repair(const Terrain& terrain, std::span<const Cell> changed, Distance* distances,
                            std::size_t& sources) {
  const std::size_t budget = grid_.size().volume() / 2;
  if (changed.size() > budget / 4) return false;
  withdrawn_.clear();
  front_.clear();
  for (const Cell cell : changed) {
    const Distance old = distances[cell];
    if (terrain.sources.contains(grid_[cell])) {
      if (old != 0) front_.push(cell);
    } else if (old == unreached) {
      if (terrain.passable.contains(grid_[cell])) front_.push(cell);
    } else if (old == 0 || !terrain.passable.contains(grid_[cell])) {
      sources -= old == 0 ? 1 : 0;
      withdrawn_.push({cell, std::exchange(distances[cell], unreached)});
    }
  }
  if (!withdrawUnsupported(distances, budget / 4)) return false;

  for (const Withdrawn& withdrawn : withdrawn_) front_.push(withdrawn.cell);
  for (const Cell cell : front_) {
    if (terrain.sources.contains(grid_[cell])) {
      sources += std::exchange(distances[cell], 0) != 0 ? 1 : 0;
    } else if (terrain.passable.contains(grid_[cell])) {
      stepFromNearest(cell, distances);
    }
  }
  return relax(terrain, distances, budget);
}

/// Puts the cell one step beyond its nearest neighbour, if any is reached.
void DistanceFinder::stepFromNearest(Cell cell, Distance* distances) const {
  // As unsigned, `unreached` is the greatest distance.
  auto nearest = static_cast<std::uint32_t>(unreached);
  for (const int offset : offsets_) nearest = std::min<std::uint32_t>(nearest, distances[cell + offset]);
  if (static_cast<Distance>(nearest) != unreached) distances[cell] = static_cast<Distance>(nearest + 1);
}

/// Withdraws in turn each cell that is left without a neighbour one step closer to a source.
bool DistanceFinder::withdrawUnsupported(Distance* distances, std::size_t budget) {
  for (std::size_t i = 0; i < withdrawn_.size(); ++i) {
    if (i > budget) return false;
    const Withdrawn gone = withdrawn_[i];
    for (const int offset : offsets_) {
      const Cell cell = gone.cell + offset;
      const auto supports = [&](int back) { return distances[cell + back] == gone.distance; };
      if (distances[cell] == gone.distance + 1 && std::ranges::none_of(offsets_, supports)) {
        withdrawn_.push({cell, std::exchange(distances[cell], unreached)});
      }
    }
  }
  return true;
}

bool DistanceFinder::relax(const Terrain& terrain, Distance* distances, std::size_t budget) {
  for (std::size_t i = 0; i < front_.size(); ++i) {
    if (i > budget) return false;
    const Cell cell = front_[i];
    if (distances[cell] == unreached) continue;
    const Distance further = distances[cell] + 1;
    for (const int offset : offsets_) {
      const Cell neighbour = cell + offset;
      const bool shorter = static_cast<std::uint32_t>(further) < static_cast<std::uint32_t>(distances[neighbour]);
      if (shorter && terrain.passable.contains(grid_[neighbour])) {
        distances[neighbour] = further;
        front_.push(neighbour);
      }
    }
  }
  return true;
}

}  // namespace gridloom
