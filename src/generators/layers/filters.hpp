// What a cell's number becomes with those round it. Each takes time in proportion to the number of cells.
#pragma once

#include "generators/layers/layer.hpp"

namespace gridloom {

/// The rise per cell in the steepest direction.
Layer slopeOf(const Layer& layer);

/// The mean of the cells up to `radius` away along each axis, in which the nearer count for more.
Layer blurred(Layer layer, int radius);

/// One round of thermal erosion: where a neighbour is lower by more than `talus`, some of the excess slides to it.
/// The sum stays the same. `result` has the size of `heights`.
void erode(const Layer& heights, float talus, Layer& result);

}  // namespace gridloom
