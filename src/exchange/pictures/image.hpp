#pragma once

#include <cstddef>
#include <vector>

#include "gridloom/level.hpp"

namespace gridloom {

struct Image {
  int width = 0;
  int height = 0;
  std::vector<Color> pixels;  ///< Row by row from the top.

  [[nodiscard]] Color at(int x, int y) const { return pixels[x + static_cast<std::size_t>(width) * y]; }
  Color& at(int x, int y) { return pixels[x + static_cast<std::size_t>(width) * y]; }
};

/// The colour that `mix` makes of each channel of the two.
template <class Mix>
Color byChannel(Color first, Color second, const Mix& mix) {
  const auto channel = [&](int one, int other) { return static_cast<std::uint8_t>(mix(one, other)); };
  return {channel(first.red, second.red), channel(first.green, second.green), channel(first.blue, second.blue)};
}

/// The values of a flat level, row by row, with each cell blown up to a square of `scale` pixels a side.
std::vector<std::uint8_t> enlargedCells(const Level& level, int scale);

/// A pixel for each cell of a flat level.
Image drawFlat(const Level& level);

/// The z of the highest cell that is not empty space, or else 0.
int topOfColumn(const Level& level, int x, int y);

/// A pixel for each column of a 3D level: its highest cell, darker the lower that lies. Value 0 is empty space.
Image drawFromAbove(const Level& level);

/// The image made smaller by the least whole factor that fits it into the box. A pixel is the mean of a square.
Image shrunkToFit(const Image& image, int width, int height);

}  // namespace gridloom
