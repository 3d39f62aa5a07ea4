#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/grid/geometry.hpp"
#include "core/grid/random.hpp"
#include "core/watchdog.hpp"
#include "language/engine/wave/tile_relation.hpp"

namespace gridloom {

struct WaveOptions {
  bool periodic = false;
  bool shannon = false;
};

/// Wave function collapse: a set of possible tiles for each cell, narrowed until each has one. Cells are numbered in
/// scan order. Propagation has a single fixed point, so the sets are bits and the order of the work is free.
class Wave {
 public:
  Wave(Size size, const TileRelation& relation, std::span<const double> weights, WaveOptions options,
       Watchdog& watchdog);

  /// Before start(): leaves the cell only these tiles.
  void restrict(int cell, std::span<const Word> allowed);
  /// Propagates the restrictions. Returns false on a contradiction.
  bool start();
  /// Starts again from there. Returns the number of observations, or nothing after a contradiction.
  std::optional<int> collapse(Random& random);

  /// After a collapse: the cell's tile, and the number of the observation that left it no other.
  [[nodiscard]] int tileOf(int cell) const;
  [[nodiscard]] int decidedAt(int cell) const { return decidedAt_[cell]; }

 private:
  static constexpr int noCell = -1;
  /// Cells whose least entropy is kept, so that the search for the next cell can skip them together.
  static constexpr std::size_t groupCells = 32;

  struct State {
    Buffer<Word> sets;
    Buffer<double> entropies;  ///< Infinite for a cell with one tile.
    Buffer<double> leastOfGroup;
  };

  std::span<Word> setOf(int cell) { return {&state_.sets[cell * relation_.words()], relation_.words()}; }
  void enqueue(int cell);
  bool propagate();
  template <std::size_t Words, std::size_t Sides>
  bool propagateWith();
  void updateEntropies(int observation);
  double entropyOf(std::span<const Word> set);
  int chooseCell(Random& random) const;
  void observe(int cell, Random& random);

  const TileRelation& relation_;
  std::span<const double> weights_;
  std::vector<double> weightLogWeights_;
  bool shannon_;
  Watchdog& watchdog_;
  Buffer<int> neighbours_;  ///< For each cell and side, or noCell.
  State state_;
  State started_;
  Buffer<int> decidedAt_;
  Buffer<int> queue_;
  Buffer<std::uint8_t> marks_;
  Buffer<int> touched_;
  Buffer<Word> supported_;
  /// Many cells pass through the same sets, and a Shannon entropy is slow to sum.
  Buffer<Word> cachedSets_;
  Buffer<double> cachedEntropies_;
};

}  // namespace gridloom
