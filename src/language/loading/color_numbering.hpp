#pragma once

#include <cstdint>
#include <vector>

#include "core/grid/geometry.hpp"

namespace gridloom {

/// Numbers colours as they first appear.
class ColorNumbering {
 public:
  /// Colours past limits::valueSets all get the last number. No caller can use that many.
  Box<std::uint8_t> number(const Box<std::uint32_t>& picture);
  [[nodiscard]] int count() const { return static_cast<int>(colors_.size()); }

 private:
  std::vector<std::uint32_t> colors_;
};

}  // namespace gridloom
