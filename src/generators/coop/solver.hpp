// Solves a puzzle forwards, on the real squares. It knows nothing of how the puzzle was made.
#pragma once

#include <optional>
#include <vector>

#include "generators/coop/effort.hpp"
#include "generators/coop/rules.hpp"

namespace gridloom::coop {

/// A walk of any length by one player, and the action at its end.
struct Step {
  int player = 0;  ///< 0 is the mover of the starting position.
  Action action = Action::walk;
  Square furniture = nowhere;  ///< What is turned, searched or opened.
  /// From before the first move to after the last, with this player as the mover.
  std::vector<Position> path;
  Position end;  ///< After the action.
};

using Solution = std::vector<Step>;

/// How often the player changes.
int switchesIn(const Solution& solution);

/// A solution with the fewest steps, and among those the fewest switches. Nothing if there is none, or if none can be
/// proved the shortest.
std::optional<Solution> solve(const Rules& rules, const Position& start, Effort& effort);

/// Whether it is certain that neither player can open the safe while the other stays where it is.
bool needsBoth(const Rules& rules, const Position& start, Effort& effort);

}  // namespace gridloom::coop
