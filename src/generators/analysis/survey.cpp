#include "generators/analysis/survey.hpp"

#include <utility>

#include "generators/analysis/lattice.hpp"

namespace gridloom {

Survey::Survey(const Level& level)
    : plan_(level.size, [&](Point at) { return !level.legend[level.at(at.x, at.y, at.z)].solid; }),
      ends_(markedEnds(level, plan_)) {
  const Lattice lattice = findLattice(plan_, ends_);
  if (lattice.size() != level.size) plan_ = lattice.shrink(plan_);
  if (!ends_) {
    ends_ = gapEnds(plan_);
    if (!ends_) return;
    ends_->start = lattice.cornerOf(ends_->start);
    ends_->goal = lattice.cornerOf(ends_->goal);
  }
  start_ = plan_.layout().cell(lattice.blockOf(ends_->start));
  goal_ = plan_.layout().cell(lattice.blockOf(ends_->goal));
}

const std::optional<Route>& Survey::route() {
  if (ends_ && !std::exchange(routeSought_, true)) route_ = findRoute(plan_, start_, goal_);
  return route_;
}

}  // namespace gridloom
