#include "core/grid/regions.hpp"

#include "core/grid/moves.hpp"

namespace gridloom {

Regions::Regions(const Grid& grid, ValueSet values)
    : numbers(Buffer<std::int32_t>::zeroed(grid.layout().cellCapacity())) {
  const std::vector<int> offsets = moveOffsets({}, grid.layout());
  Buffer<Cell> front;
  const auto claim = [&](Cell cell, std::int32_t number) {
    if (numbers[cell] != 0 || !values.contains(grid[cell])) return;
    numbers[cell] = number;
    front.push(cell);
  };
  grid.layout().forEachCell([&](Cell start) {
    const std::int32_t number = count() + 1;
    claim(start, number);
    if (front.empty()) return;
    for (sizes.push_back(0); !front.empty(); ++sizes.back()) {
      const Cell cell = front.pop();
      for (const int offset : offsets) claim(cell + offset, number);
    }
  });
}

}  // namespace gridloom
