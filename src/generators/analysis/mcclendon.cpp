#include "generators/analysis/mcclendon.hpp"

#include "core/maths/maths.hpp"

namespace gridloom {
namespace {

/// Whether hallways end at each place: at a fork, a dead end, the start or the goal.
std::vector<bool> findStops(const Route& route) {
  std::vector<std::uint8_t> children(route.places.size());
  for (std::size_t i = 1; i < children.size(); ++i) ++children[route.places[i].parent];
  std::vector<bool> stops(children.size());
  for (std::size_t i = 0; i < stops.size(); ++i) stops[i] = children[i] != 1;
  stops[0] = stops[route.length - 1] = true;
  return stops;
}

/// The weight of the hallway that leads from a stop back to the stop before it.
double hallwayWeight(const Route& route, const std::vector<bool>& stops, int from) {
  const auto stepInto = [&](int i) { return route.places[i].cell - route.places[route.places[i].parent].cell; };
  int length = 0;
  int run = 0;
  double twistiness = 0;
  for (int i = from;; i = route.places[i].parent) {
    const int parent = route.places[i].parent;
    ++length;
    ++run;
    if (stops[parent] || stepInto(parent) != stepInto(i)) {
      twistiness += 1 / (2.0 * run);
      run = 0;
    }
    if (stops[parent]) return length * twistiness;
  }
}

}  // namespace

McClendon rateHallways(const Route& route) {
  const std::vector<bool> stops = findStops(route);
  std::vector<double> weights(1 + route.branchDepths.size());
  for (int i = 1; i < std::ssize(stops); ++i) {
    if (stops[i]) weights[route.places[i].branch] += hallwayWeight(route, stops, i);
  }
  double sum = weights[0];
  double logOfProduct = maths::log10(weights[0]);  // The product itself overflows in a large maze.
  for (const double weight : std::span(weights).subspan(1)) {
    sum += weight;
    logOfProduct += maths::log10(weight + 1);
  }
  return {.complexity = maths::log10(sum), .difficulty = logOfProduct};
}

}  // namespace gridloom
