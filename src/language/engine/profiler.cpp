#include "language/engine/profiler.hpp"

namespace gridloom {

bool Profiler::call(Runner& runner, const std::int64_t& rewrites) {
  const Cost before = charged_;
  const std::int64_t rewritesBefore = rewrites;
  const Clock::time_point start = Clock::now();
  const bool succeeded = runner.call();
  const Cost total{before.time + (Clock::now() - start), before.turns + (succeeded ? 1 : 0),
                   before.rewrites + rewrites - rewritesBefore};
  // Whatever the node's children have not been charged for is its own.
  Cost& cost = costs_[runner.node];
  cost.time += total.time - charged_.time;
  cost.turns += total.turns - charged_.turns;
  cost.rewrites += total.rewrites - charged_.rewrites;
  charged_ = total;
  return succeeded;
}

void Profiler::report(const Node& node, std::vector<NodeProfile>& profiles) const {
  const auto found = costs_.find(&node);
  if (found == costs_.end()) return;
  const Cost& cost = found->second;
  profiles.push_back({std::string(node.kind), node.location.source->name, node.location.line(),
                      std::chrono::duration<double, std::milli>(cost.time).count(), cost.turns, cost.rewrites});
  for (const auto& child : node.children()) report(*child, profiles);
}

}  // namespace gridloom
