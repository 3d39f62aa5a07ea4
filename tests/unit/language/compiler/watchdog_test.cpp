#include <doctest/doctest.h>

#include <stdexcept>

#include "generators/layers/drainage.hpp"
#include "generators/layers/reach.hpp"
#include "generators/placing/placer.hpp"

namespace gridloom {
namespace {

TEST_CASE("the slowest functions of layers can be stopped halfway") {
  const auto land = std::make_shared<const Layer>(uniformLayer({200, 200}, 1));
  int checks = 0;
  Watchdog watchdog([&] {
    if (++checks % 2 == 0) throw std::runtime_error("stopped");
  });
  CHECK_THROWS_WITH(Drainage(land, watchdog), "stopped");
  CHECK_THROWS_WITH(cheapestWalks(*land, *land, *land, watchdog), "stopped");
}

/// How often placing one thing, in each zone or on each cell that it fits, consults the watchdog.
int checksToPlace(const Grid& grid, Order order, double radius, std::vector<Entity>& entities) {
  order.sorts.push_back(
      {.weight = {1}, .where = {1}, .most = {1e9}, .radius = {radius}, .make = [](int) { return Entity{"thing"}; }});
  order.on = ValueSet::of(0);
  order.where = {1};
  int checks = 0;
  Watchdog watchdog([&] { ++checks; });
  CHECK(!place(order, Draws(SideRandom(1, "thing")), grid, entities, watchdog));
  return checks;
}

TEST_CASE("the work of placing depends neither on a large radius nor on the shape of regions") {
  const Alphabet alphabet(U".#");
  Grid grid({300, 300}, alphabet, {});
  // A check falls due after about 16,000 units of work, so this allows some 35 for each cell.
  constexpr int mostChecks = 200;
  std::vector<Entity> entities;
  CHECK(checksToPlace(grid, {.coverage = PerCell{1}}, 256, entities) < mostChecks);
  CHECK(entities.size() == 1);

  entities = {{.type = "giant", .properties = {{"radius", {100.0}}}}};
  CHECK(checksToPlace(grid, {.coverage = PerCell{0.2}}, 0, entities) < mostChecks);
  CHECK(entities.size() > 15'000);

  forEachPoint(grid.size(), [&](Point at) { grid[at] = (at.x + at.y) % 3 == 0 ? 1 : 0; });
  entities.clear();
  CHECK(checksToPlace(grid, {.least = {1}, .most = PerCell{1}, .per = "region"}, 0, entities) < 20);
  CHECK(entities.size() == 200);
}

}  // namespace
}  // namespace gridloom
