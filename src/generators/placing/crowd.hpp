#pragma once

#include <span>
#include <vector>

#include "core/grid/geometry.hpp"
#include "core/watchdog.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

/// A spatial index of the things that stand on cells. Things of like radius share a lattice of buckets to suit them, so
/// that one large thing does not make every search a wide one.
class Crowd {
 public:
  Crowd(Size size, Watchdog& watchdog);

  void add(Point at, double radius);
  /// Takes the radii from the properties, and leaves out areas.
  void add(std::span<const Entity> entities);

  [[nodiscard]] bool holds(Point at) const;
  /// Whether a thing would share a cell with another, or overlap it. They may touch.
  [[nodiscard]] bool collides(Point at, double radius) const;

 private:
  struct Member {
    Point at;
    int next;  ///< In its bucket, or -1.
    double radius;
  };

  struct Tier {
    int bucketSide = 0;  ///< No member's radius is greater.
    Size buckets;
    std::vector<int> firsts;  ///< For each bucket. Empty while there are no members.
    double largestRadius = 0;

    [[nodiscard]] Point bucketOf(Point at) const;
  };

  template <class Test>
  bool anyNear(const Tier& tier, Point at, double reach, Test test) const;

  std::vector<Tier> tiers_;  ///< From the finest.
  std::vector<Member> members_;
  Watchdog& watchdog_;
};

}  // namespace gridloom
