#include "formats/color_grid.hpp"

#include <string>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "gridloom/error.hpp"

namespace gridloom {

ColorGrid blankColorGrid(Size size) {
  if (size.width < 1 || size.height < 1 || size.depth < 1) throw Error("its size is " + formatSize(size));
  // The area comes first because the volume of three large sides overflows.
  if (std::int64_t{size.width} * size.height > limits::pixels || size.volume() > limits::pixels) {
    throw Error("its size of " + formatSize(size) + " is over the limit of " + std::to_string(limits::pixels) +
                " cells");
  }
  return {size, std::vector<std::uint32_t>(size.volume())};
}

}  // namespace gridloom
