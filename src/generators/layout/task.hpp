#pragma once

#include <cstdint>
#include <vector>

#include "core/grid/side_random.hpp"
#include "core/watchdog.hpp"
#include "generators/layout/request.hpp"

namespace gridloom::layout {

/// A request in which each room has its floor. Stairs are rooms too, after all others, so no link leaves its floor.
struct Task {
  struct Way {
    int floor = 0;
    int longest = 0;
  };

  std::vector<Prefab> prefabs;
  Graph graph;
  std::vector<Way> ways;  ///< One for each link.
  std::vector<std::vector<int>> linksOf;
  Size size;
};

/// Counts the work, so that a search gives up at the same point on every machine.
class Effort {
 public:
  explicit Effort(Watchdog& watchdog) : watchdog_(watchdog) {}

  void spend(std::size_t work) {
    spent_ += static_cast<std::int64_t>(work);
    watchdog_.spend(work);
  }
  [[nodiscard]] std::int64_t spent() const { return spent_; }

 private:
  Watchdog& watchdog_;
  std::int64_t spent_ = 0;
};

}  // namespace gridloom::layout
