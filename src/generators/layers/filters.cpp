#include "generators/layers/filters.hpp"

#include <array>
#include <cmath>

namespace gridloom {
namespace {

/// A row of a layer and those beside it. At the grid's edge a row stands in for its missing neighbour.
struct Stencil {
  const float* here;
  const float* north;
  const float* south;
  const float* below;
  const float* above;
};

/// Sets each cell to `function(stencil, x, west, east)`, where the last two are the columns beside x.
template <class Function>
void applyStencil(const Layer& layer, Layer& result, const Function& function) {
  const int last = layer.size.width - 1;
  forEachPoint({1, layer.size.height, layer.size.depth}, [&](Point row) {
    const auto beside = [&](Point step) { return &layer[contains(layer.size, row + step) ? row + step : row]; };
    const Stencil stencil{&layer[row], beside({0, -1}), beside({0, 1}), beside({0, 0, -1}), beside({0, 0, 1})};
    float* const cells = &result.items[indexOf(row, layer.size)];
    cells[0] = function(stencil, 0, 0, std::min(1, last));
    for (int x = 1; x < last; ++x) cells[x] = function(stencil, x, x - 1, x + 1);
    cells[last] = function(stencil, last, std::max(last - 1, 0), last);
  });
}

/// The plain mean of a window that slides along one axis, on which cells are `stride` apart.
void slideWindow(const Layer& layer, std::size_t stride, int length, int radius, Layer& result) {
  std::vector<double> sums(stride);
  for (std::size_t start = 0; start < layer.items.size(); start += stride * length) {
    const auto add = [&](int at, double sign) {
      const float* const cells = &layer.items[start + at * stride];
      for (std::size_t i = 0; i < stride; ++i) sums[i] += sign * cells[i];
    };
    std::ranges::fill(sums, 0);
    for (int at = 0; at < std::min(radius, length); ++at) add(at, 1);
    for (int at = 0; at < length; ++at) {
      if (at + radius < length) add(at + radius, 1);
      const double share = 1.0 / (std::min(at + radius, length - 1) - std::max(at - radius, 0) + 1);
      float* const cells = &result.items[start + at * stride];
      for (std::size_t i = 0; i < stride; ++i) cells[i] = static_cast<float>(sums[i] * share);
      if (at >= radius) add(at - radius, -1);
    }
  }
}

}  // namespace

Layer slopeOf(const Layer& layer) {
  Layer slope = uniformLayer(layer.size, 0);
  applyStencil(layer, slope, [](const Stencil& rows, int x, int west, int east) {
    const auto squaredRise = [](float from, float to, bool oneSided) {
      const float rise = (to - from) * (oneSided ? 1.0F : 0.5F);
      return rise * rise;
    };
    return std::sqrt(squaredRise(rows.here[west], rows.here[east], east - west < 2) +
                     squaredRise(rows.north[x], rows.south[x], rows.north == rows.here || rows.south == rows.here) +
                     squaredRise(rows.below[x], rows.above[x], rows.below == rows.here || rows.above == rows.here));
  });
  return slope;
}

Layer blurred(Layer layer, int radius) {
  Layer next = uniformLayer(layer.size, 0);
  std::size_t stride = 1;
  for (const int length : {layer.size.width, layer.size.height, layer.size.depth}) {
    // One window alone would leave square marks.
    for (const int part : {radius / 2, radius - radius / 2}) {
      if (part == 0 || length == 1) continue;
      slideWindow(layer, stride, length, part, next);
      std::swap(layer, next);
    }
    stride *= length;
  }
  return layer;
}

void erode(const Layer& heights, float talus, Layer& result) {
  constexpr float sliding = 0.125F;  // With six neighbours, more could turn a peak into a pit.
  applyStencil(heights, result, [talus](const Stencil& rows, int x, int west, int east) {
    const auto from = [&](float neighbour) {
      const float rise = neighbour - rows.here[x];
      return rise - std::min(std::max(rise, -talus), talus);
    };
    return rows.here[x] + sliding * (from(rows.here[west]) + from(rows.here[east]) + from(rows.north[x]) +
                                     from(rows.south[x]) + from(rows.below[x]) + from(rows.above[x]));
  });
}

}  // namespace gridloom
