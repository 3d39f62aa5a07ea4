#include "generators/placing/crowd.hpp"

#include <algorithm>
#include <utility>

#include "core/entities.hpp"
#include "core/limits.hpp"

namespace gridloom {

Crowd::Crowd(Size size, Watchdog& watchdog) : watchdog_(watchdog) {
  for (int side = 4; tiers_.empty() || tiers_.back().bucketSide < limits::radius; side *= 4) {
    const auto along = [side](int cells) { return (cells + side - 1) / side; };
    tiers_.push_back({side, {along(size.width), along(size.height), along(size.depth)}});
  }
}

Point Crowd::Tier::bucketOf(Point at) const {
  const auto along = [&](int place, int count) { return std::clamp(place / bucketSide, 0, count - 1); };
  return {along(at.x, buckets.width), along(at.y, buckets.height), along(at.z, buckets.depth)};
}

void Crowd::add(Point at, double radius) {
  Tier& tier =
      *std::find_if(tiers_.begin(), tiers_.end() - 1, [&](const Tier& each) { return radius <= each.bucketSide; });
  if (tier.firsts.empty()) tier.firsts.assign(tier.buckets.volume(), -1);
  int& first = tier.firsts[indexOf(tier.bucketOf(at), tier.buckets)];
  members_.push_back({at, std::exchange(first, static_cast<int>(members_.size())), radius});
  tier.largestRadius = std::max(tier.largestRadius, radius);
}

void Crowd::add(std::span<const Entity> entities) {
  watchdog_.spend(entities.size());
  for (const Entity& entity : entities) {
    const auto* radius = propertyOf<double>(entity, "radius");
    if (!isArea(entity))
      add({entity.x, entity.y, entity.z}, radius != nullptr ? std::clamp(*radius, 0.0, limits::radius) : 0);
  }
}

template <class Test>
bool Crowd::anyNear(const Tier& tier, Point at, double reach, Test test) const {
  if (tier.firsts.empty()) return false;
  const int cells = static_cast<int>(reach);
  const Point first = tier.bucketOf(at - Point{cells, cells, cells});
  const Point span = tier.bucketOf(at + Point{cells, cells, cells}) - first;
  bool found = false;
  std::size_t work = 0;
  forEachPoint({1, span.y + 1, span.z + 1}, [&](Point row) {
    const int* const firsts = &tier.firsts[indexOf(first + row, tier.buckets)];
    for (int x = 0; x <= span.x && !found; ++x, ++work) {
      for (int i = firsts[x]; i >= 0 && !found; i = members_[i].next, ++work) found = test(members_[i]);
    }
  });
  watchdog_.spend(work);
  return found;
}

bool Crowd::holds(Point at) const {
  const auto isThere = [&](const Member& member) { return member.at == at; };
  return std::ranges::any_of(tiers_, [&](const Tier& tier) { return anyNear(tier, at, 0, isThere); });
}

bool Crowd::collides(Point at, double radius) const {
  const auto overlaps = [&](const Member& member) {
    const auto squared = [](double length) { return length * length; };
    const auto apart = [&](int Point::*axis) { return squared(static_cast<double>(member.at.*axis) - at.*axis); };
    return member.at == at || apart(&Point::x) + apart(&Point::y) + apart(&Point::z) < squared(radius + member.radius);
  };
  // Large things are the likeliest to be in the way, and the quickest to find.
  return std::any_of(tiers_.rbegin(), tiers_.rend(),
                     [&](const Tier& tier) { return anyNear(tier, at, radius + tier.largestRadius, overlaps); });
}

}  // namespace gridloom
