#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/buffer.hpp"
#include "core/grid/grid.hpp"
#include "core/grid/moves.hpp"

namespace gridloom {

using Distance = std::int32_t;
constexpr Distance unreached = -1;

/// Where walks may go.
struct Terrain {
  ValueSet sources;   ///< Distance 0.
  ValueSet passable;  ///< Walks go through these.
  ValueSet ends;      ///< Walks may end on these, but not go on.
};

/// Finds the length of the shortest walk from a source to each cell. The result is an array for each cell of the
/// grid's layout. It does not depend on the order in which cells are visited, which leaves the method free.
class DistanceFinder {
 public:
  DistanceFinder(const Grid& grid, Adjacency adjacency)
      : grid_(grid), offsets_(moveOffsets(adjacency, grid.layout())) {}

  /// Returns the number of sources.
  std::size_t compute(const Terrain& terrain, Distance* distances);
  /// Brings a result up to date after the `changed` cells, which may repeat, got new values. Adjusts the number of
  /// sources too. Returns false, with the distances spoilt, if compute() would be quicker. The terrain has no ends.
  bool repair(const Terrain& terrain, std::span<const Cell> changed, Distance* distances, std::size_t& sources);

  [[nodiscard]] std::span<const int> offsets() const { return offsets_; }

 private:
  template <std::size_t Moves>
  void spread(const Terrain& terrain, Distance* distances);
  bool withdrawUnsupported(Distance* distances, std::size_t budget);
  void stepFromNearest(Cell cell, Distance* distances) const;
  bool relax(const Terrain& terrain, Distance* distances, std::size_t budget);

  struct Withdrawn {
    Cell cell;
    Distance distance;
  };

  const Grid& grid_;
  std::vector<int> offsets_;
  Buffer<Word> sourcePlane_;
  Buffer<std::uint8_t> unvisited_;
  Buffer<Cell> front_;
  Buffer<Cell> nextFront_;
  Buffer<Withdrawn> withdrawn_;
};

}  // namespace gridloom
