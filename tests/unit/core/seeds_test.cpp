#include "gridloom/seeds.hpp"

#include <doctest/doctest.h>

#include <bit>
#include <cstdlib>
#include <set>

using namespace gridloom;

TEST_CASE("a 32-bit integer is its own seed") {
  CHECK(seedFromText("7") == 7);
  CHECK(seedFromText("-2147483648") == INT32_MIN);
  CHECK(seedFromText("2147483647") == INT32_MAX);
}

TEST_CASE("hashed and derived seeds stay as they are, since people keep them") {
  CHECK(seedFromText("castle") == 1979178699);
  CHECK(seedFromText("2147483648") == 1603723784);
  CHECK(derivedSeed(7, 0) == 7);
  CHECK(derivedSeed(7, 1) == 266496875);
}

TEST_CASE("derived seeds differ by more than their sign, and neighbours differ in half their bits") {
  constexpr int count = 20000;
  for (const std::int32_t first : {0, 1, -5, INT32_MAX, INT32_MIN}) {
    std::set<std::int64_t> magnitudes;
    double flippedBits = 0;
    for (int index = 0; index < count; ++index) {
      const std::int32_t seed = derivedSeed(first, index);
      magnitudes.insert(std::abs(std::int64_t{seed}));
      flippedBits += std::popcount(static_cast<std::uint32_t>(seed ^ derivedSeed(first, index + 1)));
    }
    CHECK(magnitudes.size() == count);
    CHECK(flippedBits / count == doctest::Approx(31 / 2.0).epsilon(0.01));
  }
}
