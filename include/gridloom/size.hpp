#pragma once

#include <cstdint>

namespace gridloom {

/// An extent in cells. x runs right, y down and z up. A grid of depth 1 is flat.
struct Size {
  int width = 1;
  int height = 1;
  int depth = 1;

  [[nodiscard]] bool flat() const { return depth == 1; }
  [[nodiscard]] std::int64_t volume() const { return std::int64_t{width} * height * depth; }
  bool operator==(const Size&) const = default;
};

}  // namespace gridloom
