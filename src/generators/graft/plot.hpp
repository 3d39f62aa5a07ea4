#pragma once

#include "core/grid/side_random.hpp"
#include "generators/graft/sheet.hpp"

namespace gridloom::graft {

/// How firmly a cell stays as open or solid as it is.
enum class Hold : std::uint8_t {
  fixed,
  kept,  ///< It gives way only to a dig, at a price.
  free,
};

/// The floor plan of a graft while it is made.
struct Plot {
  Area area;  ///< Holds all the cells that are not fixed.
  Flags old;
  Flags open;
  Sheet<Hold> holds;

  [[nodiscard]] bool isFree(Point at) const { return holds.get(at) == Hold::free; }
  void restore(Point at, Hold hold) {
    open[at] = old[at];
    holds[at] = std::min(holds[at], hold);
  }
  /// Whether a passage used to come into the area through this cell.
  [[nodiscard]] bool isPort(Point at) const {
    const auto leadsOut = [&](Point step) { return holds.get(at + step) == Hold::fixed && old.get(at + step) != 0; };
    return holds[at] != Hold::fixed && old[at] != 0 && std::ranges::any_of(facesIn(old.size), leadsOut);
  }
};

/// From 0 to 1, and smooth over a few cells.
inline double swell(std::uint64_t seed, Point at) {
  constexpr int span = 4;
  const auto post = [&](int right, int down) {
    const auto x = static_cast<std::uint64_t>(at.x / span) + right;
    const auto y = static_cast<std::uint64_t>(at.y / span) + down;
    const int weight = (right != 0 ? at.x % span : span - at.x % span) * (down != 0 ? at.y % span : span - at.y % span);
    return weight * static_cast<int>(SideRandom::mixed(seed + (x << 32) + y) & 255);
  };
  return (post(0, 0) + post(1, 0) + post(0, 1) + post(1, 1)) / (255.0 * span * span);
}

}  // namespace gridloom::graft
