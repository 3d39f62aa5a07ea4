#include "placing/crowd.hpp"

#include <algorithm>
#include <utility>

#include "base/entities.hpp"
#include "base/limits.hpp"

namespace gridloom {
namespace {

constexpr int bucketSide = 8;

int bucketsAlong(int side) { return (side + bucketSide - 1) / bucketSide; }

}  // namespace

Crowd::Crowd(Size size, Watchdog& watchdog)
    : buckets_{bucketsAlong(size.width), bucketsAlong(size.height), bucketsAlong(size.depth)},
      firsts_(buckets_.volume(), -1),
      watchdog_(watchdog) {}

Point Crowd::bucketOf(Point at) const {
  const auto along = [](int place, int buckets) { return std::clamp(place / bucketSide, 0, buckets - 1); };
  return {along(at.x, buckets_.width), along(at.y, buckets_.height), along(at.z, buckets_.depth)};
}

void Crowd::add(Point at, double radius) {
  int& first = firsts_[indexOf(bucketOf(at), buckets_)];
  members_.push_back({at, std::exchange(first, static_cast<int>(members_.size())), radius});
  largestRadius_ = std::max(largestRadius_, radius);
}

void Crowd::add(std::span<const Entity> entities) {
  for (const Entity& entity : entities) {
    const auto* radius = propertyOf<double>(entity, "radius");
    if (!isArea(entity))
      add({entity.x, entity.y, entity.z}, radius != nullptr ? std::clamp(*radius, 0.0, limits::radius) : 0);
  }
}

template <class Test>
bool Crowd::anyNear(Point at, double reach, Test test) const {
  const int cells = static_cast<int>(reach);
  const Point first = bucketOf(at - Point{cells, cells, cells});
  const Point span = bucketOf(at + Point{cells, cells, cells}) - first;
  bool found = false;
  std::size_t work = 0;
  forEachPoint({span.x + 1, span.y + 1, span.z + 1}, [&](Point step) {
    ++work;
    for (int i = firsts_[indexOf(first + step, buckets_)]; i >= 0 && !found; i = members_[i].next, ++work) {
      found = test(members_[i]);
    }
  });
  watchdog_.spend(work);
  return found;
}

bool Crowd::holds(Point at) const {
  return anyNear(at, 0, [&](const Member& member) { return member.at == at; });
}

bool Crowd::collides(Point at, double radius) const {
  return anyNear(at, radius + largestRadius_, [&](const Member& member) {
    const auto squared = [](double length) { return length * length; };
    const auto apart = [&](int Point::*axis) { return squared(static_cast<double>(member.at.*axis) - at.*axis); };
    return member.at == at || apart(&Point::x) + apart(&Point::y) + apart(&Point::z) < squared(radius + member.radius);
  });
}

}  // namespace gridloom
