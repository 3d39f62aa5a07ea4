#include "exchange/pictures/picture.hpp"

#include <algorithm>
#include <utility>

namespace gridloom {
namespace {

std::uint32_t packed(Color color) { return color.red << 16 | color.green << 8 | color.blue; }

int distance(Color one, Color other) {
  const auto squared = [](int difference) { return difference * difference; };
  return squared(one.red - other.red) + squared(one.green - other.green) + squared(one.blue - other.blue);
}

/// Keeps the commonest colour of each box of the colour cube, with the smallest boxes for which those fit.
ColorTable tableFor(std::span<const Color> colors) {
  for (int side = 1;; side += 1 + side / 4) {
    ColorTable boxes;
    ColorTable table;
    const auto box = [&](int channel) { return static_cast<std::uint8_t>(channel / side); };
    const bool fits = std::ranges::all_of(colors, [&](Color color) {
      const auto index = boxes.tryAdd({box(color.red), box(color.green), box(color.blue)});
      if (index == table.colors().size()) table.add(color);
      return index.has_value();
    });
    if (!fits) continue;
    table.addAll(colors);
    return table;
  }
}

void paste(const Picture& part, const std::vector<std::uint8_t>& indices, int left, Picture& canvas) {
  const int top = (canvas.height - part.height) / 2;
  for (int y = 0; y < part.height; ++y) {
    const std::uint8_t* row = &part.pixels[part.offset(0, y)];
    std::transform(row, row + part.width, &canvas.pixels[canvas.offset(left, top + y)],
                   [&](std::uint8_t pixel) { return indices[pixel]; });
  }
}

}  // namespace

void Picture::fill(Rectangle area, std::uint8_t color) {
  for (int y = std::max(area.y, 0); y < std::min(area.y + area.height, height); ++y) {
    for (int x = std::max(area.x, 0); x < std::min(area.x + area.width, width); ++x) pixels[offset(x, y)] = color;
  }
}

ColorTable::ColorTable(std::vector<Color> palette) : colors_(std::move(palette)) {
  for (std::size_t index = 0; index < colors_.size(); ++index) {
    indices_.try_emplace(packed(colors_[index]), static_cast<std::uint8_t>(index));
  }
}

std::optional<std::uint8_t> ColorTable::tryAdd(Color color) {
  if (const auto known = indices_.find(packed(color)); known != indices_.end()) return known->second;
  if (colors_.size() >= room_) return std::nullopt;
  colors_.push_back(color);
  return indices_[packed(color)] = static_cast<std::uint8_t>(colors_.size() - 1);
}

std::uint8_t ColorTable::add(Color color) {
  if (const auto index = tryAdd(color)) return *index;
  const auto nearest = std::ranges::min_element(colors_, {}, [&](Color other) { return distance(color, other); });
  return indices_[packed(color)] = static_cast<std::uint8_t>(nearest - colors_.begin());
}

std::vector<std::uint8_t> ColorTable::addAll(std::span<const Color> colors) {
  std::vector<std::uint8_t> indices(colors.size());
  std::ranges::transform(colors, indices.begin(), [&](Color color) { return add(color); });
  return indices;
}

Picture withPalette(const Image& image, std::span<const Color> colors) {
  ColorTable table = tableFor(colors);
  Picture picture{image.width, image.height, {}, std::vector<std::uint8_t>(image.pixels.size())};
  for (std::size_t at = 0; at < image.pixels.size(); ++at) {
    const bool repeats = at > 0 && image.pixels[at] == image.pixels[at - 1];
    picture.pixels[at] = repeats ? picture.pixels[at - 1] : table.add(image.pixels[at]);
  }
  picture.palette = table.colors();
  return picture;
}

Picture stretched(Picture picture, Size size) {
  if (size == Size{picture.width, picture.height}) return picture;
  Picture other{size.width, size.height, std::move(picture.palette)};
  for (std::int64_t y = 0; y < size.height; ++y) {
    for (std::int64_t x = 0; x < size.width; ++x) {
      other.pixels.push_back(
          picture.pixels[picture.offset(x * picture.width / size.width, y * picture.height / size.height)]);
    }
  }
  return other;
}

Picture sideBySide(const Picture& left, const Picture& right) {
  ColorTable table;
  const std::vector<std::uint8_t> leftIndices = table.addAll(left.palette);
  const std::vector<std::uint8_t> rightIndices = table.addAll(right.palette);
  Picture canvas{left.width + right.width, std::max(left.height, right.height), table.colors()};
  canvas.pixels.assign(canvas.offset(0, canvas.height), rightIndices[right.pixels.front()]);
  paste(left, leftIndices, 0, canvas);
  paste(right, rightIndices, left.width, canvas);
  return canvas;
}

}  // namespace gridloom
