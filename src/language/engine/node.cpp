#include "language/engine/node.hpp"

#include <utility>

#include "language/engine/context.hpp"

namespace gridloom {
namespace {

/// Runs a node only while its `when` holds. A branch that keeps control would escape the test, so the guard stays
/// current in its place, and remembers which branch inside it is to have the next turn.
class Guard final : public Runner {
 public:
  explicit Guard(Context& context) : context_(context), parent_(std::exchange(context.current, this)) {}

  void guard(std::unique_ptr<Runner> runner) {
    node = runner->node;
    guarded_ = std::move(runner);
    next_ = guarded_.get();
    context_.current = parent_;
  }

  bool call() override {
    context_.current = parent_;
    if (node->when(context_) == 0) return false;
    context_.current = this;
    const int gridsBefore = context_.grids;
    const bool succeeded = context_.call(*next_);
    // The condition is about the old grid, and the run never comes back from a new one.
    if (context_.grids != gridsBefore) return succeeded;
    const bool keepsControl = context_.current != this;
    next_ = keepsControl ? context_.current : guarded_.get();
    context_.current = keepsControl ? this : parent_;
    return succeeded;
  }

  void reset() override {
    guarded_->reset();
    next_ = guarded_.get();
  }

  [[nodiscard]] const Node* activeNode() const override { return next_->activeNode(); }

 private:
  Context& context_;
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
