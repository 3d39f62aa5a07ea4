#pragma once

#include <array>
#include <bitset>
#include <cstddef>
#include <vector>

#include "core/buffer.hpp"
#include "core/limits.hpp"
#include "language/engine/placed_rules.hpp"

namespace gridloom {

/// Finds all of a rule's matches at once. Each set that the rules name becomes a plane, with a bit for each cell,
/// and the origins that match are the AND of the planes, each shifted by its cell's offset in the pattern.
class Scanner {
 public:
  /// Starts a scan of the origins in `range`, for patterns that reach at most `extent` past their origin. `cells` is
  /// the grid's or a copy of them, and must stay as it is during the scan.
  void begin(const Grid& grid, const Value* cells, WordRange range, int extent);
  void begin(const Grid& grid, const PlacedRules& rules) {
    begin(grid, grid.cells(), grid.layout().words(), rules.extent());
  }

  /// Fills origins(), within the scan's range, unless the count is 0.
  simd::Census match(const PlacedRule& rule);
  Word* origins() { return origins_.data(); }

 private:
  struct Plane {
    Buffer<Word> words;
    std::size_t count = 0;
  };

  /// Makes the set's plane if this scan has not yet, and returns how many cells are in it.
  std::size_t census(SetId set);

  const Grid* grid_ = nullptr;
  const Value* cells_ = nullptr;
  WordRange range_;
  WordRange readRange_;
  std::vector<Plane> planes_;
  std::array<const Word*, limits::valueSets> planeWords_{};
  std::bitset<limits::valueSets> current_;
  Buffer<Word> origins_;
};

}  // namespace gridloom
