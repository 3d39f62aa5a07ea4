#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>

namespace gridloom {

/// Gives the host a say every so often, also inside a long turn, without reading a clock in a hot loop.
class Watchdog {
 public:
  /// `check` may throw to end the run.
  explicit Watchdog(std::function<void()> check) : check_(std::move(check)) {}

  /// One unit of work is roughly ten nanoseconds: a match, a few cells, or some words of a plane.
  void spend(std::size_t work) {
    allowance_ -= static_cast<std::int64_t>(work);
    if (allowance_ < 0) [[unlikely]] {
      allowance_ = workBetweenChecks;
      check_();
    }
  }

 private:
  static constexpr std::int64_t workBetweenChecks = 1 << 14;

  std::function<void()> check_;
  std::int64_t allowance_ = 0;
};

}  // namespace gridloom
