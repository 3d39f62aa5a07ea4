#pragma once

#include <atomic>
#include <memory>
#include <vector>

#include "api/model_impl.hpp"
#include "api/remake.hpp"
#include "gridloom/run.hpp"
#include "language/engine/execution.hpp"

namespace gridloom {

class Run::Impl {
 public:
  Impl(std::shared_ptr<const Model::Impl> model, RunOptions options);

  Status step(std::int64_t count);
  [[nodiscard]] Level level() const;
  [[nodiscard]] std::vector<Diagnostic> warnings() const;
  [[nodiscard]] std::vector<float> layer(const std::string& name) const;

  [[nodiscard]] const std::shared_ptr<const Model::Impl>& model() const { return model_; }
  [[nodiscard]] const RunOptions& options() const { return options_; }
  [[nodiscard]] const Palette& palette() const { return model_->palette; }
  [[nodiscard]] const Program& program() const { return program_; }
  /// The present try.
  [[nodiscard]] Execution& execution() const { return *execution_; }
  [[nodiscard]] std::int32_t seed() const;
  /// The rules that have been applied since the last call, which starts the counting.
  std::map<int, std::size_t> takeTimesApplied();
  void startProfiling(std::unique_ptr<Profiler> profiler);
  /// Null if none was started.
  [[nodiscard]] const Profiler* profiler() const { return profiler_.get(); }

  /// Null unless the run has a region.
  [[nodiscard]] Remake* remake() const { return remake_.get(); }

  Status status = Status::running;
  std::int64_t turns = 0;
  Diagnostic failure;
  Cause cause = Cause::none;
  std::atomic<bool> cancelled = false;

 private:
  /// Without the tiles of patterns, which no measure needs.
  [[nodiscard]] Level plainLevel() const;
  [[nodiscard]] std::int64_t chooseTurnLimit() const;
  void startTry();
  /// Goes back to the first seed, on the grid that the region now asks for.
  void startOver();
  /// Plays and, at the end of a run with a region, grafts.
  Status advance(std::int64_t count);
  [[nodiscard]] std::int32_t recordedSeed() const;
  /// Stops early to begin another try, if this one fails by chance.
  void playTurns(std::int64_t count);
  /// Throws RunFailure if a limit that nobody has asked for keeps the run from a <require>.
  [[nodiscard]] Status statusAfterTurns() const;
  [[nodiscard]] std::optional<Diagnostic> uncheckedRequirement(Severity severity) const;
  void fail(Cause why, Diagnostic reason);

  [[nodiscard]] bool isTimed() const { return options_.timeout > 0 || options_.onProgress; }
  void stopIfCancelled() const;
  void consultHost();

  std::shared_ptr<const Model::Impl> model_;
  RunOptions options_;
  double started_ = isTimed() ? options_.clock() : 0;
  double lastReport_ = started_;
  std::unique_ptr<Remake> remake_;
  Size size_;
  const Program& program_;
  std::int64_t turnLimit_;
  int retry_ = 0;
  std::unique_ptr<Profiler> profiler_;
  std::unique_ptr<Execution> execution_;
  bool tracing_ = false;
  bool stepping_ = false;
};

}  // namespace gridloom
