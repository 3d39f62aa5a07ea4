#include "generators/analysis/route.hpp"

#include <algorithm>
#include <utility>

#include "core/memory.hpp"

namespace gridloom {
namespace {

/// Appends, breadth first, all open cells that the places lead to.
void spreadFrom(std::vector<Route::Place>& places, const FloorPlan& plan) {
  CellFlags unseen = plan.openCells();
  // On a large level, growing the list would take longer than the search.
  places.reserve(std::ranges::count(unseen, 1));
  preferHugePages({places.data(), places.capacity() * sizeof(Route::Place)});
  for (const Route::Place& place : places) unseen[place.cell] = 0;
  for (int i = 0; i < std::ssize(places); ++i) {
    for (const int step : plan.steps()) {
      const Cell next = places[i].cell + step;
      if (std::exchange(unseen[next], 0) != 0) places.push_back({.cell = next, .parent = i});
    }
  }
}

/// Empty if there is none.
std::vector<Route::Place> shortestWay(const FloorPlan& plan, Cell start, Cell goal) {
  std::vector<Route::Place> fromGoal{{.cell = goal}};
  spreadFrom(fromGoal, plan);
  auto place = std::ranges::find(fromGoal, start, &Route::Place::cell);
  if (place == fromGoal.end()) return {};
  std::vector<Route::Place> way{{.cell = start}};
  while (place->cell != goal) {
    place = fromGoal.begin() + place->parent;
    way.push_back({.cell = place->cell, .parent = static_cast<int>(way.size()) - 1});
  }
  return way;
}

/// Gives a branch to each place beside the solution. Such places that touch are one wide mouth. Returns how many.
int numberMouths(Route& route, const FloorPlan& plan) {
  const auto first = route.places.begin() + route.length;
  const std::span mouths(
      first, std::find_if(first, route.places.end(), [&](const auto& place) { return place.parent >= route.length; }));
  CellFlags unnumbered(plan.layout().cellCapacity());
  for (const Route::Place& place : mouths) unnumbered[place.cell] = 1;
  std::vector<int> branchAt(unnumbered.size());
  std::vector<Cell> mouth;
  int branches = 0;
  for (Route::Place& place : mouths) {
    if (unnumbered[place.cell] != 0) {
      takePatch(unnumbered, place.cell, plan.steps(), mouth);
      ++branches;
      for (const Cell cell : mouth) branchAt[cell] = branches;
    }
    place.branch = branchAt[place.cell];
  }
  return branches;
}

}  // namespace

std::optional<Route> findRoute(const FloorPlan& plan, Cell start, Cell goal) {
  if (!plan.open(start) || !plan.open(goal)) return std::nullopt;
  Route route{.places = shortestWay(plan, start, goal)};
  if (route.places.empty()) return std::nullopt;
  route.length = static_cast<int>(route.places.size());
  spreadFrom(route.places, plan);
  route.branchDepths.resize(numberMouths(route, plan));
  std::vector<int> depths(route.places.size());
  for (std::size_t i = route.length; i < route.places.size(); ++i) {
    Route::Place& place = route.places[i];
    if (place.branch == 0) place.branch = route.places[place.parent].branch;
    depths[i] = depths[place.parent] + 1;
    route.branchDepths[place.branch - 1] = depths[i];  // The farthest comes last.
  }
  return route;
}

}  // namespace gridloom
