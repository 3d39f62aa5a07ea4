#pragma once

#include "core/grid/side_random.hpp"
#include "generators/graft/sheet.hpp"

namespace gridloom::graft {

/// A level's cells, and which of them are open.
struct Picture {
  Values values;
  Flags open;
};

/// The shift from an area of the old level to the part of the donor that suits it best: one whose surroundings are like
/// the area's, that is no emptier than the area or the donor as a whole, and that is not what the area has now.
Point chooseWindow(const Picture& old, const Picture& donor, const Area& area, SideRandom& random);

}  // namespace gridloom::graft
