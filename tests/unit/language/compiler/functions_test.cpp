#include <cmath>
#include <numeric>
#include <set>

#include "layer_of.hpp"

namespace gridloom {
namespace {

const std::vector<Size> layerSizes = {{1, 1, 1}, {23, 1, 1}, {1, 9, 1}, {21, 14, 1}, {7, 6, 5}};
const std::string bumps = "<layer name='bumps' expr='2 + noise(x / 5, y / 5, z / 5) + random / 4'/>";

double sumOf(const Layer& layer) { return std::accumulate(layer.items.begin(), layer.items.end(), 0.0); }

TEST_CASE("a straight distance is that to the nearest target") {
  const std::string targets = "<paint value='#' where='0.04 > random'/>";
  for (const Size size : layerSizes) {
    for (int seed = 0; seed < 20; ++seed) {
      const Layer isTarget = layerOf("is('#')", size, seed, targets);
      const Layer expected = Layer::generate(size, [&](Point at) {
        auto nearest = static_cast<float>(size.volume());
        forEachPoint(size, [&](Point to) {
          if (isTarget[to] != 0) nearest = std::min(nearest, std::sqrt(static_cast<float>(dot(to - at, to - at))));
        });
        return nearest;
      });
      CHECK(layerOf("distance('#')", size, seed, targets) == expected);
    }
  }
}

TEST_CASE("a plane has the same slope everywhere, edges included") {
  CHECK(layerOf("slope(3 * x - 4 * y)", {9, 5, 1}) == uniformLayer({9, 5, 1}, 5));
  CHECK(layerOf("slope(x + 2 * y - 2 * z)", {2, 3, 4}) == uniformLayer({2, 3, 4}, 3));
  CHECK(layerOf("slope(x)", {1, 1, 1}) == uniformLayer({1, 1, 1}, 0));
}

TEST_CASE("a blur spreads a spike as far as its radius, and leaves a level alone") {
  CHECK(layerOf("round(blur(9 * (x == 4), 2))", {9, 1, 1}).items == std::vector<float>{0, 0, 1, 2, 3, 2, 1, 0, 0});
  CHECK(sumOf(layerOf("blur(x == 5 and y == 5 and z == 5, 3) > 0", {11, 11, 11})) == 7 * 7 * 7);
  for (const Size size : layerSizes) CHECK(layerOf("blur(7, 30)", size) == uniformLayer(size, 7));
}

TEST_CASE("erosion keeps all the ground, and ends at the talus") {
  for (const Size size : layerSizes) {
    const Layer eroded = layerOf("erode(bumps, 0.05, 1000)", size, 1, bumps);
    CHECK(sumOf(eroded) == doctest::Approx(sumOf(layerOf("bumps", size, 1, bumps))));
    forEachPoint({size.width - 1, size.height, size.depth},
                 [&](Point at) { CHECK(std::abs(eroded[at] - eroded[at + Point{1}]) < 0.052); });
  }
}

TEST_CASE("all rain reaches the edge") {
  const std::string onEdge = "(x == 0 or y == 0 or x == width - 1 or y == height - 1)";
  for (const Size size : layerSizes) {
    for (int seed = 0; seed < 20; ++seed)
      CHECK(sumOf(layerOf(onEdge + " * flow(bumps, 1)", size, seed, bumps)) == size.volume());
  }
  CHECK(sumOf(layerOf(onEdge + " * flow(1, 1)", {8, 8, 1})) == 64);
}

TEST_CASE("hollows fill to the lowest brim on any way out") {
  const Size size{21, 14, 1};
  for (int seed = 0; seed < 20; ++seed) {
    const Layer ground = layerOf("bumps", size, seed, bumps);
    Layer brims = ground;
    const auto forEachInner = [&](const auto& visit) {
      forEachPoint({size.width - 2, size.height - 2, 1}, [&](Point at) { visit(at + Point{1, 1}); });
    };
    forEachInner([&](Point at) { brims.items[indexOf(at, size)] = 9; });
    for (Layer before; before != brims;) {
      before = brims;
      forEachInner([&](Point at) {
        const float way =
            std::min({brims[at + Point{1}], brims[at - Point{1}], brims[at + Point{0, 1}], brims[at - Point{0, 1}]});
        brims.items[indexOf(at, size)] = std::max(ground[at], way);
      });
    }
    const Layer filled = layerOf("fill(bumps)", size, seed, bumps);
    float worst = 0;
    forEachInner([&](Point at) { worst = std::max(worst, std::abs(filled[at] - brims[at])); });
    CHECK(worst < 0.001);
  }
}

TEST_CASE("noises are smooth, and use most of their range") {
  const Size size{120, 120, 1};
  for (const auto& [noise, least] : {std::pair<std::string, float>{"noise(x / 12 - 5, y / 12 - 5)", -1},
                                     {"noise(x / 12, y / 12, (x - y) / 40)", -1},
                                     {"fractal(x / 14, y / 14, 2, 0.3)", -1},
                                     {"ridges(x / 40, y / 40, 2, 0.3)", 0},
                                     {"peaks(x / 12 - 5, y / 12 - 5, 0.5)", 0}}) {
    const std::string shown = noise;  // INFO makes a lambda, which before Clang 16 cannot capture a binding.
    INFO(shown);
    const auto [lowest, highest] = std::ranges::minmax(layerOf(noise, size).items);
    CHECK(lowest >= least);
    CHECK(highest <= 1);
    CHECK(highest - lowest > 0.6 * (1 - least));
    CHECK(std::ranges::max(layerOf("slope(" + noise + ")", size).items) < 0.55);
  }
}

TEST_CASE("there is about one zone in each unit square") {
  const Layer zones = layerOf("zones(x / 10, y / 10)", {100, 100, 1});
  CHECK(std::set(zones.items.begin(), zones.items.end()).size() == doctest::Approx(110).epsilon(0.15));
}

TEST_CASE("scattered points keep their spacing") {
  const Size size{60, 60, 1};
  const Layer scattered = layerOf("scatter(x - 30, y - 30, 3.5)", size);
  std::vector<Point> points;
  forEachPoint(size, [&](Point at) {
    if (scattered[at] == 0) return;
    CHECK(std::ranges::all_of(points, [&](Point other) { return dot(at - other, at - other) >= 3.5 * 3.5; }));
    points.push_back(at);
  });
  CHECK(points.size() > 70);
}

TEST_CASE("noise follows the seed and the layer's name, and nothing else") {
  const Size size{8, 8, 1};
  const std::string noise = "noise(x / 3, y / 3) + random";
  CHECK(layerOf(noise, size, 1) == layerOf(noise, size, 1, bumps + "<one in='.' out='#' steps='3'/>"));
  CHECK(layerOf(noise, size, 1) != layerOf(noise, size, 2));
  CHECK(layerOf(noise, size, 1) != layerOf("other", size, 1, "<layer name='other' expr='" + noise + "'/>"));
}

TEST_CASE("random takes each whole number of its range") {
  const auto drawn = [](const std::string& expression) {
    const Layer layer = layerOf(expression, {20, 20, 1});
    return std::set(layer.items.begin(), layer.items.end());
  };
  CHECK(drawn("random(3)") == std::set<float>{0, 1, 2});
  CHECK(drawn("random(-1, 1)") == std::set<float>{-1, 0, 1});
  CHECK_THROWS_AS(drawn("random(x)"), Error);
}

}  // namespace
}  // namespace gridloom
