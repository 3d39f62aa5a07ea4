#pragma once

#include "exchange/pictures/picture.hpp"

namespace gridloom {

/// A picture's size, in numbers that cannot overflow.
struct Extent {
  double width = 0;
  double height = 0;
};

Extent isometricExtent(Size size, int scale);

/// The level as shaded and outlined cubes, with x running down to the right and y down to the left. Value 0 is empty
/// space. A cube's upright edge is `scale` pixels long. Cubes hide the markers behind them.
Picture drawIsometric(const Level& level, int scale);

}  // namespace gridloom
