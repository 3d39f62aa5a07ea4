#include "language/engine/scanner.hpp"

#include <cstdint>

namespace gridloom {

void Scanner::begin(const Grid& grid, const Value* cells, WordRange range, int extent) {
  grid_ = &grid;
  cells_ = cells;
  range_ = range;
  readRange_ = {range.begin, range.end + (extent / simd::blockCells + 1) * simd::blockWords};
  current_.reset();
  planes_.resize(grid.alphabet().setCount());
  origins_.resize(grid.layout().wordCapacity());
}

std::size_t Scanner::census(SetId set) {
  Plane& plane = planes_[set];
  if (!current_[set]) {
    plane.words.resize(origins_.size());
    plane.count = simd::kernels().selectCells(cells_, grid_->alphabet().set(set), readRange_, plane.words.data());
    planeWords_[set] = plane.words.data();
    current_[set] = true;
  }
  return plane.count;
}

simd::Census Scanner::match(const PlacedRule& rule) {
  if (!rule.fits()) return {};
  std::size_t rarest = 0;
  std::size_t fewest = SIZE_MAX;
  for (std::size_t i = 0; i < rule.tests.size(); ++i) {
    if (i > 0 && rule.tests[i].plane == rule.tests[i - 1].plane) continue;
    const std::size_t count = census(static_cast<SetId>(rule.tests[i].plane));
    if (count == 0) return {};
    if (count < fewest) {
      fewest = count;
      rarest = i;
    }
  }
  return simd::kernels().intersect(planeWords_.data(), rule.tests, rarest, range_, origins_.data());
}

}  // namespace gridloom
