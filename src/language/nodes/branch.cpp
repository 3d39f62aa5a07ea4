// <sequence> and <markov>.
#include "language/nodes/branch.hpp"

#include "language/nodes/kinds.hpp"
#include "language/nodes/loading.hpp"

namespace gridloom {

bool SequenceRunner::call() {
  context_.flow.current = this;
  for (; cursor_ < nodes_.size(); ++cursor_) {
    if (callChild(cursor_)) return true;
    // Nothing calls this child again before its reset. Doing that now frees its memory and its place in the log.
    runners_[cursor_]->reset();
  }
  handBack();
  cursor_ = 0;
  return false;
}

void SequenceRunner::reset() {
  cursor_ = 0;
  for (const auto& runner : runners_) {
    if (runner) runner->reset();
  }
}

bool SequenceRunner::runOut() {
  handBack();
  reset();
  return false;
}

namespace {

class MarkovRunner final : public SequenceRunner {
 public:
  using SequenceRunner::SequenceRunner;

  bool call() override {
    context_.flow.current = this;
    for (std::size_t child = 0; child < nodes_.size(); ++child) {
      if (callChild(child)) return true;
    }
    return runOut();
  }
};

template <class BranchRunner>
class PlainBranch final : public Branch {
 public:
  using Branch::Branch;

  static std::unique_ptr<Node> load(Reader& reader, const Scope& scope) {
    return std::make_unique<PlainBranch>(loadChildNodes(reader, scope));
  }

 private:
  std::unique_ptr<Runner> makeRunner(Context& context) const override {
    // A node is started by its parent, which is current then.
    return std::make_unique<BranchRunner>(context, *this, context.flow.current);
  }
};

}  // namespace

std::unique_ptr<Node> makeMarkov(std::vector<std::unique_ptr<Node>> children) {
  return std::make_unique<PlainBranch<MarkovRunner>>(std::move(children));
}

NodeKind sequenceKind() {
  return {{.name = "sequence",
           .help = "Runs each child until it fails, in order.",
           .attributes = {symmetryAttribute()},
           .holdsNodes = true},
          PlainBranch<SequenceRunner>::load};
}

NodeKind markovKind() {
  return {{.name = "markov",
           .help = "On each turn, runs the first child that succeeds.",
           .attributes = {symmetryAttribute()},
           .holdsNodes = true},
          PlainBranch<MarkovRunner>::load};
}

}  // namespace gridloom
