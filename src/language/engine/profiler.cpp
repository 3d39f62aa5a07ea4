#include "language/engine/profiler.hpp"

namespace gridloom {

bool Profiler::call(Runner& runner, const std::int64_t& rewrites) {
  const Cost before = charged_;
  const std::int64_t rewritesBefore = rewrites;
  const double start = clock_();
  const bool succeeded = runner.call();
  const Cost total{before.seconds + (clock_() - start), before.turns + (succeeded ? 1 : 0),
                   before.rewrites + rewrites - rewritesBefore};
  // Whatever the node's children have not been charged for is its own.
  Cost& cost = costs_[runner.node];
  cost.seconds += total.seconds - charged_.seconds;
  cost.turns += total.turns - charged_.turns;
  cost.rewrites += total.rewrites - charged_.rewrites;
  charged_ = total;
  return succeeded;
}

}  // namespace gridloom
