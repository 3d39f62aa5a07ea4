#pragma once

#include <cstdint>
#include <string>
#include <vector>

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

struct Color {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;

  bool operator==(const Color&) const = default;
};

/// What one cell value stands for.
struct LegendEntry {
  std::string symbol;  ///< One character, in UTF-8.
  Color color;
};

/// A grid, with what is needed to draw it and to make it again.
struct Level {
  std::string model;
  std::int32_t seed = 0;
  Size size;
  std::vector<LegendEntry> legend;
  std::vector<std::uint8_t> cells;  ///< Indices into the legend: x fastest, then y, then z.

  /// The position must lie inside the grid.
  [[nodiscard]] std::uint8_t at(int x, int y, int z = 0) const {
    return cells[x + size.width * (y + std::int64_t{size.height} * z)];
  }
};

}  // namespace gridloom
