// McClendon's measures of a maze (2001), by the convention that docs/analysis.md states.
#pragma once

#include "generators/analysis/route.hpp"

namespace gridloom {

struct McClendon {
  double complexity = 0;
  double difficulty = 0;
};

/// The solution must have at least two cells.
McClendon rateHallways(const Route& route);

}  // namespace gridloom
