#pragma once

#include <optional>

#include "core/grid/side_random.hpp"
#include "generators/coop/request.hpp"
#include "generators/coop/solver.hpp"

namespace gridloom::coop {

struct Puzzle {
  Board board;
  Position start;
  Solution solution;
};

/// A puzzle that meets the request, and that neither player can solve alone. Nothing if the effort is used up
/// first. The request must be within the limits of quantities(), and raise no objection.
std::optional<Puzzle> generate(const Request& request, SideRandom& random, Effort& effort);

}  // namespace gridloom::coop
