#include "core/grid/random.hpp"

#include <doctest/doctest.h>

#include <array>
#include <vector>

namespace gridloom {
namespace {

TEST_CASE("the generator gives the draws of .NET's") {
  struct Draws {
    std::int32_t seed;
    std::array<std::int32_t, 3> next;
    std::size_t belowThousand;
    double real;
  };
  for (const Draws& expected : {Draws{0, {1559595546, 1755192844, 1649316166}, 558, 0.2060331540210327},
                                Draws{42, {1434747710, 302596119, 269548474}, 522, 0.16843422416990353},
                                Draws{-5, {726643700, 610783965, 564707973}, 625, 0.46346185284827923},
                                Draws{INT32_MAX, {1559595546, 1755192844, 1649316172}, 558, 0.2060331540210327},
                                Draws{INT32_MIN, {1559595546, 1755192844, 1649316172}, 558, 0.2060331540210327}}) {
    CAPTURE(expected.seed);
    Random random(expected.seed);
    for (const std::int32_t draw : expected.next) CHECK(random.next() == draw);
    CHECK(random.below(1000) == expected.belowThousand);
    CHECK(random.real() == expected.real);
  }
}

TEST_CASE("draws keep to their recurrence from one batch to the next") {
  Random random(7);
  std::vector<std::int32_t> draws(5000);
  for (std::int32_t& draw : draws) draw = random.next();
  for (std::size_t n = 55; n < draws.size(); ++n) {
    const std::int32_t difference = draws[n - 55] - draws[n - 34];
    REQUIRE(draws[n] == (difference < 0 ? difference + Random::modulus : difference));
  }
}

TEST_CASE("skipping and sampling equal drawing one at a time") {
  for (const double probability : {0.0, 0.001, 0.5, 1.0}) {
    for (const int count : {0, 1, 63, 1024, 3000}) {
      Random bulk(count);
      Random single(count);
      bulk.skip(count);
      for (int i = 0; i < count; ++i) single.next();
      Buffer<std::int32_t> ranks;
      bulk.sample(count, Random::greatestDrawWithin(probability), ranks);
      std::vector<std::int32_t> expected;
      for (int i = 0; i < count; ++i) {
        if (single.real() <= probability) expected.push_back(i);
      }
      CHECK(std::vector(ranks.begin(), ranks.end()) == expected);
      CHECK(bulk.next() == single.next());
    }
  }
}

TEST_CASE("the greatest draw within a probability is exact") {
  for (const std::int32_t draw : {0, 1, 715827882, Random::modulus - 1}) {
    const double real = Random::realOf(draw);
    CHECK(Random::greatestDrawWithin(real) == draw);
    CHECK(Random::greatestDrawWithin(real - 1e-12) == draw - 1);
  }
}

}  // namespace
}  // namespace gridloom
