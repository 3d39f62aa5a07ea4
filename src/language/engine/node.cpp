#include "language/engine/node.hpp"

#include <utility>

#include "language/engine/context.hpp"

namespace gridloom {
namespace {

/// Runs a node only while its `when` holds. A branch that keeps control would escape the test, so the guard stays
/// current in its place, and remembers which branch inside it is to have the next turn.
class Guard final : public Runner {
 public:
  explicit Guard(Context& context)
      : flow_(context.flow), facts_(context.facts), parent_(std::exchange(flow_.current, this)) {}

  void guard(std::unique_ptr<Runner> runner) {
    node = runner->node;
    guarded_ = std::move(runner);
    next_ = guarded_.get();
    flow_.current = parent_;
  }

  bool call() override {
    flow_.current = parent_;
    if (node->when(facts_) == 0) return false;
    flow_.current = this;
    const int gridsBefore = flow_.grids;
    const bool succeeded = flow_.call(*next_);
    // The condition is about the old grid, and the run never comes back from a new one.
    if (flow_.grids != gridsBefore) return succeeded;
    const bool keepsControl = flow_.current != this;
    next_ = keepsControl ? flow_.current : guarded_.get();
    flow_.current = keepsControl ? this : parent_;
    return succeeded;
  }

  void reset() override {
    guarded_->reset();
    next_ = guarded_.get();
  }

  [[nodiscard]] const Node* activeNode() const override { return next_->activeNode(); }

 private:
  Flow& flow_;
  Facts& facts_;
  Runner* parent_;
  std::unique_ptr<Runner> guarded_;
  Runner* next_ = nullptr;
};

}  // namespace

std::unique_ptr<Runner> Node::start(Context& context) const {
  // A new guard is current until it has its runner, so that a branch takes it for its parent.
  auto guard = when ? std::make_unique<Guard>(context) : nullptr;
  std::unique_ptr<Runner> runner = makeRunner(context);
  runner->node = this;
  if (!guard) return runner;
  guard->guard(std::move(runner));
  return guard;
}

}  // namespace gridloom
