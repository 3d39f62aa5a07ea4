// Makes a rectangle of a level anew from another level of the same model, the donor. docs/regions.md has the stages and
// what they promise, and tests/e2e/test_region.py checks that.
#pragma once

#include <set>
#include <string>

#include "generators/graft/sheet.hpp"
#include "gridloom/level.hpp"

namespace gridloom::graft {

struct Graft {
  Level level;  ///< The old one with the new part. Its legend begins with the donor's.
  Point shift;  ///< From a cell of the area to the one of the donor that it was made from.
  std::vector<std::string> warnings;
};

struct Terms {
  std::int32_t seed = 0;
  /// Whether the donor's cells are where they belong, and so are neither shifted nor blended.
  bool placed = false;
  /// The Entity::object of those that the level's map refers to.
  std::set<std::uint32_t> referred;
};

/// The donor must be at least as large as the old level, and as deep.
Graft make(const Level& old, const Level& donor, const Area& area, const Terms& terms);

/// The old level with the donor's cells and entities in the area, just as they are.
Level paste(const Level& old, const Level& donor, const Area& area, Point shift);

}  // namespace gridloom::graft
