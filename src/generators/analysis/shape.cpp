#include "generators/analysis/shape.hpp"

#include <algorithm>

namespace gridloom {
namespace {

/// The places where a box of this size, at most 2 a side, covers only open cells.
int countOpenBoxes(const FloorPlan& plan, Size box) {
  std::vector<int> offsets;
  forEachPoint(box, [&](Point at) { offsets.push_back(plan.layout().offset(at)); });
  return plan.countOpen(
      [&](Cell cell) { return std::ranges::all_of(offsets, [&](int offset) { return plan.open(cell + offset); }); });
}

/// Cells, less pairs, plus squares, less cubes.
int eulerCharacteristic(const FloorPlan& plan) {
  std::int64_t sum = 0;
  forEachPoint({2, 2, plan.size().flat() ? 1 : 2}, [&](Point extent) {
    const int sign = (extent.x + extent.y + extent.z) % 2 == 0 ? 1 : -1;
    sum += sign * countOpenBoxes(plan, {1 + extent.x, 1 + extent.y, 1 + extent.z});
  });
  return static_cast<int>(sum);
}

/// The solid bodies of a 3D grid that open space surrounds on all sides.
int countFloatingBodies(const FloorPlan& plan) {
  int count = 0;
  const auto onRim = [&](Cell cell) { return plan.onRim(plan.layout().point(cell)); };
  forEachPatch(plan.flagsWhere([&](Point at) { return !plan.openAt(at); }),
               moveOffsets({.edges = true, .vertices = true}, plan.layout()),
               [&](const auto& body) { count += std::ranges::none_of(body, onRim) ? 1 : 0; });
  return count;
}

}  // namespace

int countRegions(const FloorPlan& plan) {
  int count = 0;
  forEachPatch(plan.openCells(), plan.steps(), [&](const auto&) { ++count; });
  return count;
}

// The Euler characteristic equals the regions, less the loops, plus the floating bodies.
int countLoops(const FloorPlan& plan) {
  return countRegions(plan) + (plan.size().flat() ? 0 : countFloatingBodies(plan)) - eulerCharacteristic(plan);
}

int openNeighbors(const FloorPlan& plan, Cell cell) {
  return static_cast<int>(std::ranges::count_if(plan.steps(), [&](int step) { return plan.open(cell + step); }));
}

bool inWideSpace(const FloorPlan& plan, Cell cell) {
  for (const int first : plan.steps()) {
    if (!plan.open(cell + first)) continue;
    for (const int second : plan.steps()) {
      if (second > first && second != -first && plan.open(cell + second) && plan.open(cell + first + second))
        return true;
    }
  }
  return false;
}

bool hasWideSpace(const FloorPlan& plan) {
  return plan.countOpen([&](Cell cell) { return inWideSpace(plan, cell); }) > 0;
}

}  // namespace gridloom
