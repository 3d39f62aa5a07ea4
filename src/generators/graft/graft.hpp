// Makes a rectangle of a level anew from another level of the same model, the donor. docs/regions.md has the stages and
// what they promise, and tests/e2e/test_region.py checks that.
#pragma once

#include <string>

#include "generators/graft/sheet.hpp"
#include "gridloom/level.hpp"

namespace gridloom::graft {

struct Graft {
  Level level;  ///< The old one with the new part. Its legend begins with the donor's.
  Point shift;  ///< From a cell of the area to the one of the donor that it was made from.
  std::vector<std::string> warnings;
};

/// The donor must be at least as large as the old level, and as deep. One that is `placed` has its cells where they
/// belong, and is neither shifted nor blended.
Graft make(const Level& old, const Level& donor, const Area& area, std::int32_t seed, bool placed);

/// The old level with the donor's cells and entities in the area, just as they are.
Level paste(const Level& old, const Level& donor, const Area& area, Point shift);

}  // namespace gridloom::graft
