#pragma once

#include <span>
#include <vector>

#include "base/watchdog.hpp"
#include "grid/geometry.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

/// A spatial index of the things that stand on cells.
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

  [[nodiscard]] Point bucketOf(Point at) const;
  template <class Test>
  bool anyNear(Point at, double reach, Test test) const;

  Size buckets_;
  std::vector<int> firsts_;
  std::vector<Member> members_;
  double largestRadius_ = 0;
  Watchdog& watchdog_;
};

}  // namespace gridloom
