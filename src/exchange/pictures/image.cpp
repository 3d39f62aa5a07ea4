#include "exchange/pictures/image.hpp"

#include <algorithm>
#include <cmath>

namespace gridloom {
namespace {

/// A weighted sum of colours.
struct Blend {
  double red = 0;
  double green = 0;
  double blue = 0;

  Blend& add(Color color, double weight) {
    red += color.red * weight;
    green += color.green * weight;
    blue += color.blue * weight;
    return *this;
  }

  [[nodiscard]] Color color() const {
    const auto channel = [](double amount) { return static_cast<std::uint8_t>(std::lround(amount)); };
    return {channel(red), channel(green), channel(blue)};
  }
};

template <class ColorAt>
Image painted(int width, int height, const ColorAt& colorAt) {
  Image image{width, height};
  image.pixels.reserve(static_cast<std::size_t>(width) * height);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) image.pixels.push_back(colorAt(x, y));
  }
  return image;
}

int dividedUp(int amount, int divisor) { return (amount - 1) / divisor + 1; }

}  // namespace

std::vector<std::uint8_t> enlargedCells(const Level& level, int scale) {
  if (scale == 1) return level.cells;
  std::vector<std::uint8_t> pixels;
  pixels.reserve(level.cells.size() * scale * scale);
  std::vector<std::uint8_t> row(static_cast<std::size_t>(level.size.width) * scale);
  for (int y = 0; y < level.size.height; ++y) {
    auto pixel = row.begin();
    for (int x = 0; x < level.size.width; ++x) pixel = std::fill_n(pixel, scale, level.at(x, y));
    for (int copy = 0; copy < scale; ++copy) pixels.insert(pixels.end(), row.begin(), row.end());
  }
  return pixels;
}

Image drawFlat(const Level& level) {
  return painted(level.size.width, level.size.height, [&](int x, int y) { return level.legend[level.at(x, y)].color; });
}

int topOfColumn(const Level& level, int x, int y) {
  int z = level.size.depth - 1;
  while (z > 0 && level.at(x, y, z) == 0) --z;
  return z;
}

Image drawFromAbove(const Level& level) {
  constexpr double lightOnTheGround = 0.35;
  return painted(level.size.width, level.size.height, [&](int x, int y) {
    const int z = topOfColumn(level, x, y);
    const double light = std::lerp(lightOnTheGround, 1.0, (z + 1.0) / level.size.depth);
    const std::uint8_t value = level.at(x, y, z);
    return value == 0 ? Color{} : Blend().add(level.legend[value].color, light).color();
  });
}

Image shrunkToFit(const Image& image, int width, int height) {
  const int factor = std::max(dividedUp(image.width, width), dividedUp(image.height, height));
  return painted(dividedUp(image.width, factor), dividedUp(image.height, factor), [&](int x, int y) {
    const int columns = std::min(factor, image.width - x * factor);
    const int rows = std::min(factor, image.height - y * factor);
    const double share = 1.0 / columns / rows;
    Blend mean;
    for (int down = 0; down < rows; ++down) {
      for (int across = 0; across < columns; ++across)
        mean.add(image.at(x * factor + across, y * factor + down), share);
    }
    return mean.color();
  });
}

}  // namespace gridloom
