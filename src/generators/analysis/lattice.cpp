#include "generators/analysis/lattice.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "generators/analysis/shape.hpp"

namespace gridloom {
namespace {

constexpr std::array<int Point::*, 3> axes{&Point::x, &Point::y, &Point::z};

/// The lattice with a block for each cell from one corner to the other, both included.
Lattice cellsBetween(Point first, Point last) {
  Lattice lattice;
  for (std::size_t i = 0; i < axes.size(); ++i) {
    lattice.starts[i].resize(last.*axes[i] - first.*axes[i] + 1);
    std::iota(lattice.starts[i].begin(), lattice.starts[i].end(), first.*axes[i]);
  }
  return lattice;
}

/// The box round all solid cells, if it is a walled maze with two gaps. A walk round the outside is then no solution.
std::optional<Lattice> withoutMargin(const FloorPlan& plan, const std::optional<Ends>& marks) {
  if (!plan.size().flat()) return std::nullopt;
  Point first = lastPoint(plan.size());
  Point last;
  forEachPoint(plan.size(), [&](Point at) {
    if (plan.openAt(at)) return;
    first = {std::min(first.x, at.x), std::min(first.y, at.y)};
    last = {std::max(last.x, at.x), std::max(last.y, at.y)};
  });
  const std::array corners{first, Point{last.x, first.y}, Point{first.x, last.y}, last};
  if (std::ranges::any_of(corners, [&](Point at) { return plan.openAt(at); })) return std::nullopt;
  Lattice box = cellsBetween(first, last);
  if (box.size() == plan.size() || !gapEnds(box.shrink(plan))) return std::nullopt;
  const auto staysOpen = [&](Point mark) { return plan.openAt(box.cornerOf(box.blockOf(mark))); };
  if (marks && !(staysOpen(marks->start) && staysOpen(marks->goal))) return std::nullopt;
  return box;
}

/// The coordinates along the axis at which a slice of the box differs from the slice before it.
std::vector<int> findCuts(const FloorPlan& plan, const Lattice& box, std::size_t axis) {
  Point step;
  step.*axes[axis] = 1;
  std::vector<std::uint8_t> differs(box.starts[axis].size());
  forEachPoint(box.size(), [&](Point at) {
    const Point cell = box.cornerOf(at);
    if (at.*axes[axis] > 0 && plan.openAt(cell) != plan.openAt(cell - step)) differs[at.*axes[axis]] = 1;
  });
  std::vector<int> cuts;
  for (std::size_t i = 0; i < differs.size(); ++i) {
    if (differs[i] != 0) cuts.push_back(box.starts[axis][i]);
  }
  return cuts;
}

/// The coordinates at which walls and passages begin, if the cuts show them to alternate, each with one width.
std::optional<std::vector<int>> bandStarts(const std::vector<int>& coordinates, const std::vector<int>& cuts) {
  constexpr std::size_t fewestCuts = 4;  // Any three fit some period.
  if (cuts.size() < fewestCuts) return std::nullopt;
  int period = cuts.back();
  for (std::size_t i = 2; i < cuts.size(); ++i) period = std::min(period, cuts[i] - cuts[i - 2]);
  std::set<int> phases;
  for (const int cut : cuts) phases.insert(cut % period);
  if (phases.size() > 2) return std::nullopt;
  // An outer wall that is out of step with the rest is one band, however thick.
  const auto inStep = [&](int coordinate) { return phases.contains(coordinate % period); };
  const int from = inStep(coordinates.front()) ? coordinates.front() : cuts.front();
  const int to = inStep(coordinates.back() + 1) ? coordinates.back() : cuts.back();
  std::vector<int> starts{coordinates.front()};
  std::copy_if(coordinates.begin() + 1, coordinates.end(), std::back_inserter(starts),
               [&](int coordinate) { return coordinate >= from && coordinate <= to && inStep(coordinate); });
  return starts;
}

}  // namespace

Size Lattice::size() const {
  return {static_cast<int>(starts[0].size()), static_cast<int>(starts[1].size()), static_cast<int>(starts[2].size())};
}

Point Lattice::blockOf(Point cell) const {
  Point block;
  for (std::size_t i = 0; i < axes.size(); ++i) {
    const auto begun = std::ranges::upper_bound(starts[i], cell.*axes[i]) - starts[i].begin();
    block.*axes[i] = std::max(static_cast<int>(begun) - 1, 0);
  }
  return block;
}

Point Lattice::cornerOf(Point block) const { return {starts[0][block.x], starts[1][block.y], starts[2][block.z]}; }

FloorPlan Lattice::shrink(const FloorPlan& plan) const {
  return {size(), [&](Point block) { return plan.openAt(cornerOf(block)); }};
}

Lattice findLattice(const FloorPlan& plan, const std::optional<Ends>& marks) {
  Lattice box = withoutMargin(plan, marks).value_or(cellsBetween({}, lastPoint(plan.size())));
  // Narrow passages between thick walls are as long as they look.
  if (!hasWideSpace(box.shrink(plan))) return box;
  Lattice lattice = box;
  for (std::size_t axis = 0; axis < (plan.size().flat() ? 2 : 3); ++axis) {
    auto starts = bandStarts(box.starts[axis], findCuts(plan, box, axis));
    if (!starts) return box;
    lattice.starts[axis] = std::move(*starts);
  }
  return lattice;
}

}  // namespace gridloom
