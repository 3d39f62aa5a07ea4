#pragma once

#include <memory>
#include <utility>

#include "language/engine/context.hpp"

namespace gridloom {

/// A leaf that does one thing, once between two resets.
class Action : public Node {
 public:
  /// Returns whether that takes a turn, as anything does that shows in the level.
  virtual bool act(Context& context) const = 0;

 private:
  class Once final : public Runner {
   public:
    Once(const Action& action, Context& context) : action_(action), context_(context) {}

    bool call() override { return !std::exchange(done_, true) && action_.act(context_); }
    void reset() override { done_ = false; }

   private:
    const Action& action_;
    Context& context_;
    bool done_ = false;
  };

  std::unique_ptr<Runner> makeRunner(Context& context) const final { return std::make_unique<Once>(*this, context); }
};

}  // namespace gridloom
