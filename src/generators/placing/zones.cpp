#include "generators/placing/zones.hpp"

#include <algorithm>
#include <cstdint>

namespace gridloom {
namespace {

Zone zoneBetween(Point first, Point last) {
  const Point span = last - first;
  return {first, {span.x + 1, span.y + 1, span.z + 1}, first + Point{span.x / 2, span.y / 2, span.z / 2}};
}

Point lesser(Point a, Point b) { return {std::min(a.x, b.x), std::min(a.y, b.y), std::min(a.z, b.z)}; }
Point greater(Point a, Point b) { return {std::max(a.x, b.x), std::max(a.y, b.y), std::max(a.z, b.z)}; }

std::int64_t squaredLength(Point step) {
  return std::int64_t{step.x} * step.x + std::int64_t{step.y} * step.y + std::int64_t{step.z} * step.z;
}

}  // namespace

Zone wholeZone(Size size) { return zoneBetween({}, lastPoint(size)); }

std::vector<Zone> zonesOf(const Regions& regions, const Layout& layout) {
  const auto forEachMember = [&](auto visit) {
    forEachPoint(layout.size(), [&](Point at) {
      if (const int number = regions.numbers[layout.cell(at)]) visit(number - 1, at);
    });
  };
  std::vector<Point> firsts(regions.count(), lastPoint(layout.size()));
  std::vector<Point> lasts(regions.count());
  forEachMember([&](int i, Point at) {
    firsts[i] = lesser(firsts[i], at);
    lasts[i] = greater(lasts[i], at);
  });
  std::vector<Zone> zones(regions.count());
  forEachMember([&](int i, Point at) {
    const Zone box = zoneBetween(firsts[i], lasts[i]);
    if (zones[i].region == 0 || squaredLength(at - box.middle) < squaredLength(zones[i].middle - box.middle)) {
      zones[i] = {box.corner, box.size, at, i + 1};
    }
  });
  return zones;
}

std::optional<Zone> zoneOf(const Entity& entity, Size size) {
  const auto lastAlong = [](std::int64_t first, int length, int side) {
    return static_cast<int>(std::min<std::int64_t>(first + std::max(length, 1), side) - 1);
  };
  const Point first = greater({entity.x, entity.y, entity.z}, {});
  const Point last{lastAlong(entity.x, entity.width, size.width), lastAlong(entity.y, entity.height, size.height),
                   lastAlong(entity.z, 1, size.depth)};
  if (lesser(first, last) != first) return std::nullopt;
  Zone zone = zoneBetween(first, last);
  zone.footprint = Footprint(entity);
  return zone;
}

}  // namespace gridloom
