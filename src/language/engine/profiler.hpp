#pragma once

#include <chrono>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "language/engine/node.hpp"
#include "language/engine/node_profile.hpp"

namespace gridloom {

/// Charges each call's time and rewrites to the innermost node.
class Profiler {
 public:
  /// `rewrites` is the run's running total.
  bool call(Runner& runner, const std::int64_t& rewrites);
  /// The nodes of the tree that were called, in its order.
  void report(const Node& node, std::vector<NodeProfile>& profiles) const;

 private:
  using Clock = std::chrono::steady_clock;

  struct Cost {
    Clock::duration time{};
    std::int64_t turns = 0;
    std::int64_t rewrites = 0;
  };

  std::unordered_map<const Node*, Cost> costs_;
  Cost charged_;
};

}  // namespace gridloom
