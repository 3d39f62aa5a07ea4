#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <utility>

#include "language/engine/context.hpp"

namespace gridloom {

/// One try of a program, as its driver and onlookers see it. No node does.
class Execution {
 public:
  Execution(const Node& root, Grid start, std::int32_t seed, Watchdog watchdog)
      : context(std::move(start), seed, std::move(watchdog)), root_(root.start(context)) {
    context.flow.current = root_.get();
  }

  [[nodiscard]] bool isDone() const { return context.flow.current == nullptr; }
  /// It must not be done. Throws RunFailure and Error.
  void playTurn() {
    context.canvas.watchdog.spend(1);
    context.canvas.log.beginTurn();
    context.flow.roundsInTurn = 0;
    lastTurnSucceeded_ = context.flow.call(*context.flow.current);
  }
  /// If not, the run so far would have been the same with any other seed.
  [[nodiscard]] bool dependsOnSeed() const { return context.sideRandoms.isUsed() || context.random.hasDrawn(); }

  /// Either may be empty.
  void setProfiler(Profiler* profiler) { context.flow.profiler_ = profiler; }
  void setOnLog(std::function<void(const std::string&)> onLog) { context.display.onLog_ = std::move(onLog); }

  /// The node that succeeded on the last turn, if one did.
  [[nodiscard]] const Node* activeNode() const {
    return lastTurnSucceeded_ ? context.flow.current->activeNode() : nullptr;
  }
  /// The node that the current branch has called last, whether or not it succeeded. It must not be done.
  [[nodiscard]] const Node& place() const { return *context.flow.current->activeNode(); }
  /// Those of the guided node that was called last, while they last.
  [[nodiscard]] const Potentials* potentials() const { return context.display.potentials_; }
  /// The rules that have been applied since the last call, which starts the counting.
  std::map<int, std::size_t> takeTimesApplied() {
    using Times = std::map<int, std::size_t>;
    return std::exchange(context.canvas.timesApplied_, Times()).value_or(Times());
  }
  /// Draws work in progress on the grid.
  void drawPreview() const {
    if (context.display.drawPreview_) context.display.drawPreview_();
  }

  Context context;

 private:
  std::unique_ptr<Runner> root_;
  bool lastTurnSucceeded_ = false;
};

}  // namespace gridloom
