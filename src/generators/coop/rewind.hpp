// Plays a board backwards from the open safe, to find where the puzzle should start.
#pragma once

#include <compare>
#include <cstdint>
#include <functional>

#include "generators/coop/effort.hpp"
#include "generators/coop/rules.hpp"

namespace gridloom::coop {

struct Length {
  std::uint8_t steps = 0;
  std::uint8_t switches = 0;

  auto operator<=>(const Length&) const = default;  // NOLINT(modernize-use-nullptr): the 0 is the compiler's own.
};

struct Opening {
  Position position;  ///< Each player and crate is on the first square of its patch.
  Length length;
  bool needsBoth = false;
};

/// Visits the positions up to `mostSteps` before the end in which the key is in its closet and the players are on plain
/// floor. It moves whole patches at a time, and takes a crate to fit wherever a player does. That makes it quick, and
/// its lengths estimates.
void forEachOpening(const Rules& rules, int mostSteps, Effort& effort,
                    const std::function<void(const Opening&)>& visit);

}  // namespace gridloom::coop
