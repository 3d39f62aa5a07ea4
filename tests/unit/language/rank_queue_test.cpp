#include "language/engine/search/rank_queue.hpp"

#include <doctest/doctest.h>

#include <array>
#include <set>
#include <utility>

#include "core/grid/random.hpp"

namespace gridloom {
namespace {

TEST_CASE("the search's queue gives the least rank, and among equals the earliest") {
  // From many ties in one bucket, to ranks below the first bucket and beyond the last.
  for (const double step : {0.001, 0.25, 7.0, 100.0, 1e300}) {
    CAPTURE(step);
    Random random(3);
    RankQueue queue;
    std::set<std::pair<double, std::uint32_t>> expected;
    for (std::uint32_t board = 0; board < 3000 || !expected.empty(); ++board) {
      if (board < 3000 && (expected.empty() || random.below(3) > 0)) {
        const double rank = step * (static_cast<double>(random.below(60)) - 10);
        queue.push(rank, board);
        expected.emplace(rank, board);
        continue;
      }
      std::array<std::uint32_t, 5> room{};
      const std::span front = queue.peek(room);
      REQUIRE(front.size() == std::min(room.size(), expected.size()));
      REQUIRE(front[0] == expected.begin()->second);
      REQUIRE(queue.pop() == expected.extract(expected.begin()).value().second);
    }
    CHECK(queue.empty());
  }
}

}  // namespace
}  // namespace gridloom
