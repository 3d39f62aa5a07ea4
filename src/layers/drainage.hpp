// Where water runs on a landscape. It leaves at the grid's edge and at any cell of height 0 or less, and it finds its
// way out of every hollow. Each level of a 3D grid is a landscape of its own.
#pragma once

#include "layers/layer.hpp"

namespace gridloom {

/// The heights with each hollow filled to its brim. On these, water never runs uphill.
Layer filledHollows(const Layer& heights);

/// The rain that falls on each cell, and on all that drain through it.
Layer gatheredRain(const Layer& heights, Layer rain);

}  // namespace gridloom
