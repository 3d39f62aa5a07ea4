// <repeat> runs its children in order, a given number of times.
#include "core/limits.hpp"
#include "language/compiler/formulas.hpp"
#include "language/nodes/branch.hpp"
#include "language/nodes/kinds.hpp"
#include "language/nodes/loading.hpp"

namespace gridloom {
namespace {

class RepeatRunner final : public SequenceRunner {
 public:
  RepeatRunner(Context& context, const Branch& branch, const Formula& times)
      : SequenceRunner(context, branch, context.flow.current), rounds_(times, context.facts) {}

  bool call() override {
    for (; !rounds_.usedUp(); rounds_.add()) {
      if (SequenceRunner::call()) return true;
      context_.canvas.watchdog.spend(nodes_.size() + 1);
      if (++context_.flow.roundsInTurn > limits::roundsInOneTurn) {
        throw node->location.error("this <repeat> is over the limit of " + std::to_string(limits::roundsInOneTurn) +
                                   " rounds in a row in which nothing succeeds; end it with a 'when'");
      }
    }
    handBack();
    return false;
  }

  void reset() override {
    SequenceRunner::reset();
    rounds_.reset();
  }

 private:
  StepCounter rounds_;
};

class Repeat final : public Branch {
 public:
  Repeat(Reader& reader, const Scope& scope)
      : Branch(loadChildNodes(reader, scope)), times_(readFormula(reader, "times", scope)) {}

  [[nodiscard]] bool conditional() const override { return true; }

 private:
  std::unique_ptr<Runner> makeRunner(Context& context) const override {
    return std::make_unique<RepeatRunner>(context, *this, times_);
  }

  Formula times_;
};

}  // namespace

NodeKind repeatKind() {
  return {{.name = "repeat",
           .help = "Runs each child until it fails, in order, so many times over, and then stays finished.",
           .attributes = {{"times", AttributeType::integer, "how many rounds; 0 or less for none", "1", -1e15, 1e15},
                          symmetryAttribute()},
           .holdsNodes = true},
          construct<Repeat>};
}

}  // namespace gridloom
