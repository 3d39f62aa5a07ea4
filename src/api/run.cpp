#include "gridloom/run.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <new>
#include <utility>

#include "api/model_impl.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "engine/context.hpp"

namespace gridloom {

class Run::Impl {
 public:
  Impl(std::shared_ptr<const Model::Impl> model, RunOptions options)
      : model_(std::move(model)),
        options_(std::move(options)),
        size_(options_.size.value_or(model_->size)),
        program_(model_->programFor(size_)),
        turnLimit_(chooseTurnLimit()),
        context_(program_.startingGrid(size_), options_.seed, Watchdog([this] { consultHost(); })),
        root_(program_.root->start(context_)) {
    context_.current = root_.get();
    if (options_.profile) context_.profiler = std::make_unique<Profiler>();
  }

  Status step(std::int64_t count) {
    if (status != Status::running) return status;
    // Whatever is thrown, the run cannot go on.
    status = Status::failed;
    try {
      stopIfCancelled();
      playTurns(count);
      if (context_.current == nullptr) return status = Status::done;
      return status = turnLimit_ > 0 && turns >= turnLimit_ ? Status::limit : Status::running;
    } catch (RunFailure& thrown) {
      failure = std::move(thrown.reason);
      return status;
    } catch (const Error& error) {
      failure = error.diagnostics().front();
      throw;
    } catch (const std::bad_alloc&) {
      failure.message = "out of memory on a grid of " + formatSize(context_.grid.size());
      throw Error({failure});
    }
  }

  [[nodiscard]] Level level() const {
    if (context_.drawPreview) context_.drawPreview();
    Level level{
        .model = model_->name, .seed = options_.seed, .size = context_.grid.size(), .cells = context_.grid.packed()};
    level.legend = model_->palette.legendOf(context_.grid.alphabet(), level.size.flat());
    return level;
  }

  [[nodiscard]] std::vector<NodeProfile> profile() const {
    std::vector<NodeProfile> profiles;
    if (context_.profiler) context_.profiler->report(*program_.root, profiles);
    // The branch that wraps a lone leaf is not in the file.
    std::erase_if(profiles, [](const NodeProfile& node) { return node.kind.empty(); });
    return profiles;
  }

  Status status = Status::running;
  std::int64_t turns = 0;
  Diagnostic failure;
  std::atomic<bool> cancelled = false;

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds betweenReports{20};

  [[nodiscard]] std::int64_t chooseTurnLimit() const {
    // Enough to visit every cell many times, but a model that never ends still does.
    const std::int64_t generous = 1'000'000 + 20 * std::max(size_.volume(), program_.resultSize(size_).volume());
    return std::max<std::int64_t>(options_.steps.value_or(model_->stepsFor(size_).value_or(generous)), 0);
  }

  void playTurns(std::int64_t count) {
    if (turnLimit_ > 0) count = std::min(count, turnLimit_ - turns);
    for (; count > 0 && context_.current != nullptr; --count) {
      ++turns;
      context_.watchdog.spend(1);
      context_.log.beginTurn();
      context_.call(*context_.current);
    }
  }

  void stopIfCancelled() const {
    if (cancelled) throw RunFailure{{.message = "the run was cancelled"}};
  }

  void consultHost() {
    if (options_.timeout > 0 || options_.onProgress) {
      const Clock::time_point now = Clock::now();
      if (options_.timeout > 0 && std::chrono::duration<double>(now - started_).count() > options_.timeout) {
        throw RunFailure{{.message = "the run timed out after " + formatReal(options_.timeout) + " s"}};
      }
      if (options_.onProgress && now - lastReport_ >= betweenReports) {
        lastReport_ = now;
        if (!options_.onProgress({turns, turnLimit_})) cancelled = true;
      }
    }
    stopIfCancelled();
  }

  Clock::time_point started_ = Clock::now();
  Clock::time_point lastReport_ = started_;
  std::shared_ptr<const Model::Impl> model_;
  RunOptions options_;
  Size size_;
  const Program& program_;
  std::int64_t turnLimit_;
  Context context_;
  std::unique_ptr<Runner> root_;
};

std::string_view toString(Status status) {
  constexpr std::array<std::string_view, 4> names = {"running", "done", "limit", "failed"};
  return names[static_cast<std::size_t>(status)];
}

Run::Run(const Model& model, RunOptions options) : impl_(std::make_unique<Impl>(model.impl_, std::move(options))) {}
Run::Run(Run&& other) noexcept = default;
Run& Run::operator=(Run&& other) noexcept = default;
Run::~Run() = default;

Status Run::step(std::int64_t turns) { return impl_->step(turns); }

Status Run::finish() { return impl_->step(INT64_MAX); }

void Run::cancel() { impl_->cancelled = true; }

Status Run::status() const { return impl_->status; }

std::int64_t Run::turns() const { return impl_->turns; }

const Diagnostic& Run::failure() const { return impl_->failure; }

Level Run::level() const { return impl_->level(); }

std::vector<NodeProfile> Run::profile() const { return impl_->profile(); }

}  // namespace gridloom
