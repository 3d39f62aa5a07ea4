#pragma once

#include <span>
#include <string>
#include <string_view>

#include "generators/coop/board.hpp"

namespace gridloom::coop {

/// One to help, one to find the key and one to open the safe.
constexpr int fewestSteps = 3;

struct Range {
  int least = 0;
  int most = 0;

  [[nodiscard]] bool holds(int number) const { return least <= number && number <= most; }
};

struct Request {
  Range rooms;
  Range doors;
  Range floorSwitches;
  Range crates;
  Range cameras;
  Range lasers;
  Range mirrors;
  Range sensors;
  Range closets;
  Range steps;     ///< Of the shortest solution.
  Range switches;  ///< Changes of player, in the shortest solution that has the fewest.
  double switchChance = 0;
};

struct Bound {
  std::string_view name;
  std::string_view usual;
};

/// One of a request's ranges, as users know it.
struct Quantity {
  Range Request::*range;
  std::string_view help;
  Bound least;
  Bound most;
  Range limits;  ///< Both bounds must lie within these.
  /// Null for what is counted on the solution.
  std::size_t (*countOn)(const Board&) = nullptr;
};

std::span<const Quantity> quantities();

/// Why no puzzle can meet the request. Empty if counting alone does not show that.
std::string objectionTo(const Request& request);

}  // namespace gridloom::coop
