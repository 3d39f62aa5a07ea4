#include "core/grid/layout.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "gridloom/error.hpp"

namespace gridloom {

std::string sizeProblem(Size size) {
  if (size.width < 1 || size.height < 1 || size.depth < 1) return "a grid of " + formatSize(size) + " is empty";
  // In doubles, since the product of three ints can overflow 64 bits.
  const double cells = 1.0 * size.width * size.height * size.depth;
  const double withBorder = (size.width + 2.0) * (size.height + 2.0) * size.depth;
  if (cells > limits::cells || withBorder > 2.0 * limits::cells) {
    return "a grid of " + formatSize(size) + " is over the limit of " + std::to_string(limits::cells) + " cells";
  }
  return {};
}

void checkSize(Size size) {
  if (const std::string problem = sizeProblem(size); !problem.empty()) throw Error(problem);
}

Layout::Layout(Size size, Size reach)
    : size_(size), rowStride_(size.width + 2), layerStride_(rowStride_ * (size.height + 2)) {
  // A pattern larger than the grid is never tried, so it needs no margin.
  const Point overhang{std::min(reach.width, size.width), std::min(reach.height, size.height),
                       size.flat() ? 0 : std::min(reach.depth, size.depth)};
  const std::size_t margin = (offset(overhang) / simd::blockCells + 1) * simd::blockCells;
  first_ = static_cast<Cell>(margin);
  // Kernels round ranges up to blocks, and a shifted read takes one word more.
  capacity_ = words().end * wordBits + margin + 2 * simd::blockCells;
}

}  // namespace gridloom
