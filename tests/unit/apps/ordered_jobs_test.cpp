#include "cli/ordered_jobs.hpp"

#include <doctest/doctest.h>

#include <numeric>
#include <stdexcept>
#include <thread>
#include <vector>

using namespace gridloom::cli;

TEST_CASE("jobs are delivered in order, and a slow one lets the others run only so far ahead") {
  constexpr int threads = 3;
  constexpr int window = threads * jobsAheadPerThread;
  std::atomic<int> started = 0;
  int startedAtFirstDelivery = 0;
  std::vector<std::int64_t> delivered;
  runInOrder(1000, threads, [&](std::int64_t index, const std::atomic<bool>&) -> Delivery {
    ++started;
    while (index == 0 && started < window) std::this_thread::yield();
    return [&, index] {
      if (index == 0) startedAtFirstDelivery = started;
      delivered.push_back(index);
    };
  });
  std::vector<std::int64_t> expected(1000);
  std::iota(expected.begin(), expected.end(), 0);
  CHECK(delivered == expected);
  CHECK(startedAtFirstDelivery == window);
}

TEST_CASE("an exception comes after the earlier deliveries, and the later jobs are abandoned") {
  int delivered = 0;
  const OrderedJob job = [&](std::int64_t index, const std::atomic<bool>& abandoned) -> Delivery {
    if (index == 5) throw std::runtime_error("five");
    while (index > 5 && !abandoned) std::this_thread::yield();
    return [&] { ++delivered; };
  };
  CHECK_THROWS_WITH(runInOrder(INT64_MAX, 4, job), "five");
  CHECK(delivered == 5);
}
