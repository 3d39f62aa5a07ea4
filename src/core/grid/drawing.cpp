#include "core/grid/drawing.hpp"

#include <algorithm>
#include <cstdlib>

namespace gridloom {
namespace {

Point scaledBy(Point step, int times) { return {step.x * times, step.y * times, step.z * times}; }

Point farCornerOf(const Entity& entity) {
  return {entity.x + std::max(entity.width, 1) - 1, entity.y + std::max(entity.height, 1) - 1, entity.z};
}

}  // namespace

Turn Turn::numbered(int index) {
  constexpr Size cube{2, 2, 2};
  const Box<Point> turned =
      variantsOf(Box<Point>::generate(cube, [](Point at) { return at; }), Symmetry().set(index)).front();
  const auto placeOf = [&](Point cell) {
    return pointOf(static_cast<int>(std::ranges::find(turned.items, cell) - turned.items.begin()), cube);
  };
  const Point origin = placeOf({});
  return {index, placeOf({1, 0, 0}) - origin, placeOf({0, 1, 0}) - origin, placeOf({0, 0, 1}) - origin};
}

Size Turn::of(Size box) const {
  const Point sides = scaledBy(x, box.width) + scaledBy(y, box.height) + scaledBy(z, box.depth);
  return {std::abs(sides.x), std::abs(sides.y), std::abs(sides.z)};
}

Point Turn::of(Point cell, Size box) const {
  const auto along = [](Point axis, int place, int length) {
    return scaledBy(axis, axis.x + axis.y + axis.z > 0 ? place : place - (length - 1));
  };
  return along(x, cell.x, box.width) + along(y, cell.y, box.height) + along(z, cell.z, box.depth);
}

std::vector<Clip> Clip::variants(Symmetry symmetry) const {
  std::vector<Clip> all;
  for (int index = 0; index < static_cast<int>(symmetry.size()); ++index) {
    if (symmetry[index]) all.emplace_back(*this).turn = Turn::numbered(index);
  }
  return all;
}

Box<char32_t> Clip::symbols() const {
  Box<char32_t> turned{size(), std::vector<char32_t>(static_cast<std::size_t>(extent.volume()))};
  forEachPoint(extent, [&](Point at) {
    turned.items[indexOf(turn.of(at, extent), turned.size)] = drawing->symbols[corner + at];
  });
  return turned;
}

std::vector<std::size_t> Clip::entities() const {
  std::vector<std::size_t> numbers;
  for (std::size_t number = 0; number < drawing->entities.size(); ++number) {
    const Entity& one = drawing->entities[number];
    if (contains(extent, Point{one.x, one.y, one.z} - corner) && contains(extent, farCornerOf(one) - corner)) {
      numbers.push_back(number);
    }
  }
  return numbers;
}

Entity Clip::entity(std::size_t number, Point origin) const {
  Entity moved = drawing->entities[number];
  const Point one = origin + placeOf({moved.x, moved.y, moved.z});
  const Point other = origin + placeOf(farCornerOf(moved));
  moved.x = std::min(one.x, other.x);
  moved.y = std::min(one.y, other.y);
  moved.z = std::min(one.z, other.z);
  if (moved.width > 0 || moved.height > 0) {
    moved.width = std::abs(one.x - other.x) + 1;
    moved.height = std::abs(one.y - other.y) + 1;
  }
  return moved;
}

Box<Value> valuesOf(const Clip& clip, const Alphabet& alphabet) {
  const Box<char32_t> symbols = clip.symbols();
  return Box<Value>::generate(symbols.size,
                              [&](Point at) { return alphabet.findValue(symbols[at]).value_or(unchanged); });
}

}  // namespace gridloom
