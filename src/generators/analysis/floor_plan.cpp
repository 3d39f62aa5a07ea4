#include "generators/analysis/floor_plan.hpp"

#include <utility>

namespace gridloom {

bool FloorPlan::onRim(Point at) const {
  const Point last = lastPoint(size());
  const bool onSide = at.x == 0 || at.x == last.x || at.y == 0 || at.y == last.y;
  return onSide || (!size().flat() && (at.z == 0 || at.z == last.z));
}

void takePatch(CellFlags& flags, Cell first, std::span<const int> steps, std::vector<Cell>& patch) {
  flags[first] = 0;
  patch.assign(1, first);
  for (std::size_t i = 0; i < patch.size(); ++i) {
    for (const int step : steps) {
      if (std::exchange(flags[patch[i] + step], 0) != 0) patch.push_back(patch[i] + step);
    }
  }
}

}  // namespace gridloom
