#include "api/run_impl.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include "api/timed_loading.hpp"
#include "core/number_list.hpp"
#include "core/text.hpp"
#include "exchange/formats/drawing_decoder.hpp"
#include "exchange/formats/tiled/collage.hpp"
#include "gridloom/seeds.hpp"

namespace gridloom {
namespace {

constexpr double secondsBetweenReports = 0.02;

RunOptions withClock(RunOptions options) {
  if (!options.clock) options.clock = systemClock;
  return options;
}

/// It is no part of the series of derivedSeed(), or a batch would repeat its levels.
std::int32_t retrySeed(std::int32_t first, int retry) {
  return seedFromText(std::to_string(first) + " retry " + std::to_string(retry));
}

}  // namespace

Run::Impl::Impl(std::shared_ptr<const Model::Impl> model, RunOptions options)
    : model_(std::move(model)),
      options_(withClock(std::move(options))),
      remake_(options_.region ? std::make_unique<Remake>(Model(model_), model_->parameters.values, options_) : nullptr),
      size_(remake_          ? remake_->size()
            : options_.start ? options_.start->size
                             : options_.size.value_or(model_->size)),
      program_(*loadInTime(options_, model_->name,
                           [&](const Deadline& deadline) { return &model_->programFor(size_, deadline); })),
      turnLimit_(chooseTurnLimit()) {
  startTry();
}

std::int32_t Run::Impl::seed() const { return retry_ == 0 ? options_.seed : retrySeed(options_.seed, retry_); }

void Run::Impl::startTry() {
  const Level* const from = remake_ ? remake_->cleared() : options_.start.get();
  Grid start = from != nullptr ? program_.startingGrid(*from) : program_.startingGrid(size_);
  // With the seed that made the level, a region would come out as it was.
  const std::int32_t chance = remake_ ? seedFromText(std::to_string(seed()) + " region") : seed();
  execution_ =
      std::make_unique<Execution>(*program_.root, std::move(start), chance, Watchdog([this] { consultHost(); }));
  Context& context = execution_->context;
  if (from != nullptr) context.notes.entities = from->entities;
  context.notes.variables.resize(program_.variableCount);
  context.facts.level = [this] { return plainLevel(); };
  if (from != nullptr && from->source) {
    context.facts.startingMap = [from] {
      return std::make_shared<const Drawing>(drawingOf(*from, "the starting map"));
    };
  }
  execution_->setProfiler(profiler_.get());
  execution_->setOnLog(options_.onLog);
  if (tracing_) execution_->takeTimesApplied();
  turns = 0;
}

void Run::Impl::startOver() {
  size_ = remake_->size();
  turnLimit_ = chooseTurnLimit();
  retry_ = 0;
  startTry();
}

Status Run::Impl::advance(std::int64_t count) {
  try {
    playTurns(count);
    const Status reached = statusAfterTurns();
    if (!remake_ || reached == Status::running) return reached;
    if (remake_->finish(plainLevel(), program_, execution_->dependsOnSeed(), seed())) return reached;
  } catch (RunFailure& thrown) {
    if (retry_ > 0) thrown.reason.message += " (on the last of " + std::to_string(retry_ + 1) + " tries)";
    if (!remake_ || thrown.cause == Cause::timeout || thrown.cause == Cause::cancelled) throw;
    remake_->tryAnotherSize(thrown);
  }
  startOver();
  return Status::running;
}

Status Run::Impl::step(std::int64_t count) {
  if (status != Status::running) return status;
  if (std::exchange(stepping_, true)) throw Error("a run cannot be stepped from its own callback");
  try {
    stopIfCancelled();
    status = advance(count);
  } catch (RunFailure& thrown) {
    fail(thrown.cause, std::move(thrown.reason));
  } catch (const Error& error) {
    fail(Cause::error, error.diagnostics().front());
    throw;
  } catch (const std::bad_alloc&) {
    fail(Cause::error, {.message = "out of memory on a grid of " + formatSize(execution_->context.canvas.grid.size())});
    throw Error({failure});
  } catch (...) {
    fail(Cause::error, {.message = "a callback has thrown an exception"});
    throw;
  }
  stepping_ = false;
  return status;
}

void Run::Impl::fail(Cause why, Diagnostic reason) {
  status = Status::failed;
  cause = why;
  failure = std::move(reason);
}

Status Run::Impl::statusAfterTurns() const {
  if (execution_->isDone()) return Status::done;
  if (turnLimit_ == 0 || turns < turnLimit_) return Status::running;
  std::optional<Diagnostic> unchecked = options_.steps ? std::nullopt : uncheckedRequirement(Severity::error);
  if (!unchecked) return Status::limit;
  unchecked->message += "; raise the model's 'steps', or give --steps 0 for no limit";
  throw RunFailure{Cause::turnLimit, std::move(*unchecked)};
}

std::optional<Diagnostic> Run::Impl::uncheckedRequirement(Severity severity) const {
  const Node* const requirement = program_.requirementAfter(execution_->place());
  if (requirement == nullptr) return std::nullopt;
  return requirement->location.diagnostic(severity, "the limit of " + counted(turnLimit_, "turn") +
                                                        " stopped the run before it had checked " +
                                                        requirement->requirement());
}

std::vector<Diagnostic> Run::Impl::warnings() const {
  Reporter reporter;
  if (size_ != model_->size) program_.warnOfSize(size_, reporter);
  std::vector<Diagnostic> found = reporter.finish();
  if (remake_) std::ranges::copy(remake_->warnings(), std::back_inserter(found));
  if (status != Status::limit) return found;
  if (auto unchecked = uncheckedRequirement(Severity::warning)) found.push_back(std::move(*unchecked));
  return found;
}

Level Run::Impl::level() const {
  if (!remake_) {
    Level level = plainLevel();
    const Collage& collage = execution_->context.notes.collage;
    if (!collage.pastes.empty()) tiled::applyCollage(level, collage, model_->files());
    return level;
  }
  Level level = remake_->level([this] { return plainLevel(); });
  level.model = model_->name;
  level.seed = recordedSeed();
  level.params = model_->parameters.values;
  return level;
}

/// Whichever makes the level again without any option.
std::int32_t Run::Impl::recordedSeed() const { return retry_ <= model_->job.retries ? options_.seed : seed(); }

Level Run::Impl::plainLevel() const {
  execution_->drawPreview();
  const Grid& grid = execution_->context.canvas.grid;
  const Notes& notes = execution_->context.notes;
  Level level{.model = model_->name,
              .seed = recordedSeed(),
              .params = model_->parameters.values,
              .size = grid.size(),
              .legend = model_->palette.legendOf(grid.alphabet(), grid.size().flat()),
              .cells = grid.packed(),
              .entities = notes.entities,
              .meta = notes.meta,
              .source = options_.start ? options_.start->source : nullptr};
  if (level.size != size_) level.meta["start_size"] = numberList(size_);
  if (status == Status::limit) level.meta["steps"] = {static_cast<double>(turnLimit_)};
  return level;
}

std::vector<float> Run::Impl::layer(const std::string& name) const {
  if (remake_) throw Error("a run with a region gives no layers, since the rest of the level has none");
  const auto& layers = execution_->context.notes.layers;
  if (const auto found = layers.find(name); found != layers.end()) return found->second->items;
  std::vector<std::string> names;
  names.reserve(layers.size());
  for (const auto& [other, numbers] : layers) names.push_back(other);
  throw Error("the run has made no layer " + quote(name) + guessOrList(name, names, "it has"));
}

std::map<int, std::size_t> Run::Impl::takeTimesApplied() {
  tracing_ = true;
  return execution_->takeTimesApplied();
}

void Run::Impl::startProfiling(std::unique_ptr<Profiler> profiler) {
  profiler_ = std::move(profiler);
  execution_->setProfiler(profiler_.get());
}

std::int64_t Run::Impl::chooseTurnLimit() const {
  // Enough to visit every cell many times, but a model that never ends still does.
  const std::int64_t generous = 1'000'000 + 20 * std::max(size_.volume(), program_.resultSize(size_).volume());
  return std::max<std::int64_t>(options_.steps.value_or(model_->stepsFor(size_).value_or(generous)), 0);
}

void Run::Impl::playTurns(std::int64_t count) {
  if (turnLimit_ > 0) count = std::min(count, turnLimit_ - turns);
  Execution& execution = *execution_;
  try {
    for (; count > 0 && !execution.isDone(); --count) {
      ++turns;
      execution.playTurn();
    }
  } catch (const RunFailure& thrown) {
    const bool byChance = thrown.worthRetrying && execution.dependsOnSeed();
    if (!byChance || retry_ >= options_.retries.value_or(model_->job.retries)) throw;
    ++retry_;
    startTry();
  }
}

void Run::Impl::stopIfCancelled() const {
  if (cancelled) throw RunFailure{Cause::cancelled, {.message = "the run was cancelled"}, /*worthRetrying=*/false};
}

void Run::Impl::consultHost() {
  if (isTimed()) {
    const double now = options_.clock();
    if (options_.timeout > 0 && now - started_ > options_.timeout) {
      throw RunFailure{Cause::timeout,
                       {.message = "the run timed out after " + formatReal(options_.timeout) + " s"},
                       /*worthRetrying=*/false};
    }
    if (options_.onProgress && now - lastReport_ >= secondsBetweenReports) {
      lastReport_ = now;
      if (!options_.onProgress({turns, turnLimit_})) cancelled = true;
    }
  }
  stopIfCancelled();
}

}  // namespace gridloom
