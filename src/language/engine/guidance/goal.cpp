#include "language/engine/guidance/goal.hpp"

#include <array>

namespace gridloom {

Goal::Goal(const Grid& grid) : suspected_(Buffer<Word>::zeroed(grid.layout().wordCapacity())) {
  originals_.assign({grid.cells(), grid.layout().cellCapacity()});
  for (Value value = 0; value < grid.alphabet().border(); ++value) ends_.push_back(ValueSet::of(value));
}

std::optional<Goal> Goal::set(std::span<const Observation> observations, Canvas& canvas) {
  Goal goal(canvas.grid);
  const WordRange words = canvas.grid.layout().words();
  Word* const plane = goal.suspected_.data();
  const auto select = [&](ValueSet values) {
    return simd::kernels().selectCells(goal.originals(), values, words, plane);
  };

  std::array<Value, ValueSet::capacity> becomes{};
  ValueSet rewritten;
  ValueSet missing;
  bool allPresent = true;
  for (const Observation& observation : observations) {
    goal.ends_[observation.value] = observation.ends;
    becomes[observation.value] = observation.becomes;
    if (observation.becomes != observation.value) rewritten.insert(observation.value);
    if (!observation.ends.contains(observation.becomes)) missing.insert(observation.value);
    allPresent = allPresent && select(ValueSet::of(observation.value)) > 0;
    canvas.spendOnGrid();
  }
  select(rewritten);
  forEachBit(plane, words, [&](Cell cell) { canvas.change(cell, becomes[canvas.grid[cell]]); });
  if (!allPresent) return std::nullopt;

  select(missing);
  forEachBit(plane, words, [&](Cell cell) { goal.suspects_.push(cell); });
  return goal;
}

ValueSet Goal::originalsEndingAs(Value value) const {
  ValueSet originals;
  for (std::size_t original = 0; original < ends_.size(); ++original) {
    if (ends_[original].contains(value)) originals.insert(static_cast<Value>(original));
  }
  return originals;
}

bool Goal::isMet(const Grid& grid, std::span<const Cell> changed) {
  for (const Cell cell : changed) {
    if (testBit(suspected_.data(), cell) || !misses(grid, cell)) continue;
    setBit(suspected_.data(), cell);
    suspects_.push(cell);
  }
  while (!suspects_.empty() && !misses(grid, suspects_.back())) clearBit(suspected_.data(), suspects_.pop());
  return suspects_.empty();
}

}  // namespace gridloom
