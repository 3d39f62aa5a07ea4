#pragma once

#include <cstdint>
#include <unordered_map>

#include "gridloom/host.hpp"
#include "language/engine/node.hpp"

namespace gridloom {

/// Charges each call's time and rewrites to the innermost node.
class Profiler {
 public:
  struct Cost {
    double seconds = 0;
    std::int64_t turns = 0;
    std::int64_t rewrites = 0;
  };

  explicit Profiler(Clock clock) : clock_(std::move(clock)) {}

  /// `rewrites` is the run's running total.
  bool call(Runner& runner, const std::int64_t& rewrites);
  /// Of the nodes that were called.
  [[nodiscard]] const std::unordered_map<const Node*, Cost>& costs() const { return costs_; }

 private:
  Clock clock_;
  std::unordered_map<const Node*, Cost> costs_;
  Cost charged_;
};

}  // namespace gridloom
