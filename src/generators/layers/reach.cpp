#include "generators/layers/reach.hpp"

#include <cmath>
#include <limits>
#include <queue>

#include "core/grid/distances.hpp"
#include "core/grid/regions.hpp"

namespace gridloom {
namespace {

constexpr float endless = std::numeric_limits<float>::infinity();

/// Takes one more axis into squared distances. Along a line, each cell offers a parabola, and the result is their lower
/// envelope (Felzenszwalb and Huttenlocher).
class Envelope {
 public:
  void lower(float* squares, std::size_t stride, int length) {
    parabolas_.clear();
    for (int at = 0; at < length; ++at) {
      if (squares[at * stride] != endless) add(at, squares[at * stride]);
    }
    for (int at = length - 1; at >= 0 && !parabolas_.empty(); --at) {
      while (parabolas_.back().lowestFrom > at) parabolas_.pop();
      const Parabola& lowest = parabolas_.back();
      squares[at * stride] = static_cast<float>((at - lowest.centre) * (at - lowest.centre) + lowest.base);
    }
  }

 private:
  struct Parabola {
    double centre;
    double base;
    double lowestFrom;
  };

  void add(double centre, double base) {
    for (; !parabolas_.empty(); parabolas_.pop()) {
      const Parabola& last = parabolas_.back();
      const double crossing = ((base - last.base) / (centre - last.centre) + centre + last.centre) / 2;
      if (crossing > last.lowestFrom) return parabolas_.push({centre, base, crossing});
    }
    parabolas_.push({centre, base, 0});
  }

  Buffer<Parabola> parabolas_;
};

/// The squared distance to the nearest target in the same column.
Layer squaresInColumns(const Layer& targets) {
  Layer squares = copyOf(targets);
  for (float& number : squares.items) number = number != 0 ? 0 : endless;
  const Size size = targets.size;
  const auto stepFrom = [&](Point row, int side) {
    float* const cells = &squares.items[indexOf(row, size)];
    const float* const before = &squares[row + Point{0, side}];
    for (int x = 0; x < size.width; ++x) cells[x] = std::min(cells[x], before[x] + 1);
  };
  for (int z = 0; z < size.depth; ++z) {
    for (int y = 1; y < size.height; ++y) stepFrom({0, y, z}, -1);
    for (int y = size.height - 2; y >= 0; --y) stepFrom({0, y, z}, 1);
  }
  for (float& number : squares.items) number *= number;
  return squares;
}

enum Role : Value { outsider, member, target };

/// A grid of roles, for the searches that work on values.
template <class RoleAt>
Grid gridOfRoles(Size size, const RoleAt& roleAt) {
  static const Alphabet roles(U"omt");
  Grid grid(size, roles, {});
  std::size_t index = 0;
  grid.layout().forEachCell([&](Cell cell) { grid[cell] = roleAt(index++); });
  return grid;
}

template <class NumberAt>
Layer layerOver(const Grid& grid, const NumberAt& numberAt) {
  return Layer::generate(grid.size(), [&](Point at) { return static_cast<float>(numberAt(grid.layout().cell(at))); });
}

template <class Measure>
Layer measureRegions(const Layer& members, const Measure& measure) {
  const Grid grid = gridOfRoles(members.size, [&](std::size_t i) { return members.items[i] != 0 ? member : outsider; });
  const Regions regions(grid, ValueSet::of(member));
  return layerOver(grid, [&](Cell cell) { return measure(regions, regions.numbers[cell]); });
}

}  // namespace

Layer straightDistances(const Layer& targets) {
  Layer squares = squaresInColumns(targets);
  const Size size = targets.size;
  const std::size_t area = std::size_t{1} * size.width * size.height;
  Envelope envelope;
  for (std::size_t row = 0; row < squares.items.size(); row += size.width)
    envelope.lower(&squares.items[row], 1, size.width);
  for (std::size_t pillar = 0; pillar < area && !size.flat(); ++pillar)
    envelope.lower(&squares.items[pillar], area, size.depth);
  for (float& number : squares.items) number = std::min(std::sqrt(number), static_cast<float>(size.volume()));
  return squares;
}

Layer walkingDistances(const Layer& targets, const Layer& passable) {
  const Grid grid = gridOfRoles(targets.size, [&](std::size_t i) {
    if (targets.items[i] != 0) return target;
    return passable.items[i] != 0 ? member : outsider;
  });
  Buffer<Distance> steps(grid.layout().cellCapacity());
  DistanceFinder(grid, {}).compute({.sources = ValueSet::of(target), .passable = ValueSet::of(member)}, steps.data());
  return layerOver(grid, [&](Cell cell) { return steps[cell] == unreached ? grid.size().volume() : steps[cell]; });
}

Layer cheapestWalks(const Layer& targets, const Layer& passable, const Layer& costs, Watchdog& watchdog) {
  const Size size = targets.size;
  const std::vector<Point> steps = moves({}, size.flat());
  Layer totals = uniformLayer(size, static_cast<float>(size.volume()));
  // A cell costs the same from any side, so the first walk to reach it is the cheapest.
  std::vector<bool> reached(totals.items.size());
  using Walk = std::pair<float, int>;
  std::priority_queue<Walk, std::vector<Walk>, std::greater<>> walks;
  const auto reach = [&](int index, float total) {
    reached[index] = true;
    totals.items[index] = total;
    walks.emplace(total, index);
  };
  for (int index = 0; index < size.volume(); ++index) {
    if (targets.items[index] != 0) reach(index, 0);
  }
  while (!walks.empty()) {
    const auto [total, index] = walks.top();
    walks.pop();
    watchdog.spend(steps.size());
    const Point at = pointOf(index, size);
    for (const Point step : steps) {
      const Point next = at + step;
      if (contains(size, next) && passable[next] != 0 && !reached[indexOf(next, size)]) {
        reach(indexOf(next, size), total + std::max(costs[next], 0.0F));
      }
    }
  }
  return totals;
}

Layer regionNumbers(const Layer& members) {
  return measureRegions(members, [](const Regions&, std::int32_t number) { return number; });
}

Layer regionSizes(const Layer& members) {
  return measureRegions(members, [](const Regions& regions, std::int32_t number) { return regions.sizes[number]; });
}

}  // namespace gridloom
