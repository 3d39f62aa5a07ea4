#pragma once

#include <cstdint>
#include <vector>

#include "core/buffer.hpp"
#include "core/grid/grid.hpp"

namespace gridloom {

/// The groups of cells that hold some values and are joined by their faces, numbered from 1 in scan order.
struct Regions {
  Regions(const Grid& grid, ValueSet values);

  [[nodiscard]] int count() const { return static_cast<int>(sizes.size()) - 1; }

  Buffer<std::int32_t> numbers;        ///< For each cell of the layout. 0 outside any region.
  std::vector<std::int32_t> sizes{0};  ///< By number.
};

}  // namespace gridloom
