#include "language/engine/tally.hpp"

#include <utility>

namespace gridloom {

std::int64_t Tally::count(ValueSet values) {
  if (sinceCounted_.isOpen()) {
    for (const Cell cell : sinceCounted_.backlog()) {
      --counts_[std::exchange(counted_[cell], grid_[cell])];
      ++counts_[grid_[cell]];
    }
  } else {
    countAfresh();
  }
  sinceCounted_.moveToTurnStart();
  std::int64_t total = 0;
  values.forEach([&](Value value) { total += counts_[value]; });
  return total;
}

void Tally::countAfresh() {
  counted_.assign({grid_.cells(), grid_.layout().cellCapacity()});
  Buffer<Word> plane(grid_.layout().wordCapacity());
  for (int value = 0; value < grid_.alphabet().valueCount(); ++value) {
    counts_[value] = static_cast<std::int64_t>(
        simd::kernels().selectCells(grid_.cells(), ValueSet::of(value), grid_.layout().words(), plane.data()));
  }
}

}  // namespace gridloom
