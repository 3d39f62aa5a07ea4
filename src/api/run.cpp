#include "gridloom/run.hpp"

#include <array>
#include <utility>

#include "api/run_impl.hpp"

namespace gridloom {

std::string_view toString(Status status) {
  constexpr std::array<std::string_view, 4> names = {"running", "done", "limit", "failed"};
  return names[static_cast<std::size_t>(status)];
}

std::string_view toString(Cause cause) {
  constexpr std::array<std::string_view, 7> names = {"none",    "requirement", "contradiction", "turn_limit",
                                                     "timeout", "cancelled",   "error"};
  return names[static_cast<std::size_t>(cause)];
}

Run::Run(const Model& model, RunOptions options) : impl_(std::make_unique<Impl>(model.impl_, std::move(options))) {}
Run::Run(Run&& other) noexcept = default;
Run& Run::operator=(Run&& other) noexcept = default;
Run::~Run() = default;

Status Run::step(std::int64_t turns) { return impl_->step(turns); }

Status Run::finish() {
  while (impl_->status == Status::running) impl_->step(INT64_MAX);
  return impl_->status;
}

Level Run::result() {
  if (finish() == Status::failed) throw RunFailed(failure(), cause());
  return level();
}

void Run::cancel() { impl_->cancelled = true; }

Status Run::status() const { return impl_->status; }

std::int64_t Run::turns() const { return impl_->turns; }

std::int32_t Run::seed() const { return impl_->seed(); }

const Diagnostic& Run::failure() const { return impl_->failure; }

Cause Run::cause() const { return impl_->cause; }

std::vector<Diagnostic> Run::warnings() const { return impl_->warnings(); }

Level Run::level() const { return impl_->level(); }

std::vector<float> Run::layer(const std::string& name) const { return impl_->layer(name); }

RunOptions Run::replayOptions() const {
  RunOptions options = impl_->options();
  options.seed = seed();
  options.retries = 0;
  if (const Remake* remake = impl_->remake()) options.size = remake->size();
  options.timeout = 0;
  options.onLog = nullptr;
  return options;
}

}  // namespace gridloom
