#include "api/level_check.hpp"

#include <algorithm>

#include "gridloom/error.hpp"

namespace gridloom {

void checkLevel(const Level& level) {
  const Size size = level.size;
  const bool empty = std::min({size.width, size.height, size.depth}) < 1;
  const double volume = static_cast<double>(size.width) * size.height * size.depth;
  if (empty || volume != static_cast<double>(level.cells.size())) throw Error("the level's cells do not fit its size");
  std::uint8_t highest = 0;
  for (const std::uint8_t value : level.cells) highest = std::max(highest, value);
  if (highest >= level.legend.size()) throw Error("the level has a value that its legend lacks");
}

}  // namespace gridloom
