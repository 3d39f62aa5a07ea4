#pragma once

#include <optional>

#include "coop/request.hpp"
#include "coop/solver.hpp"
#include "engine/watchdog.hpp"
#include "grid/side_random.hpp"

namespace gridloom::coop {

struct Puzzle {
  Board board;
  Position start;
  Solution solution;
};

/// A puzzle that meets the request, and that neither player can solve alone. Nothing if some seconds' worth of work
/// finds none. The request must be within the limits of quantities(), and raise no objection.
std::optional<Puzzle> generate(const Request& request, SideRandom& random, Watchdog& watchdog);

}  // namespace gridloom::coop
