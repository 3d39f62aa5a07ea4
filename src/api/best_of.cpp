#include "gridloom/best_of.hpp"

#include <atomic>
#include <mutex>
#include <tuple>

#include "core/text.hpp"
#include "generators/analysis/measures.hpp"
#include "gridloom/seeds.hpp"

namespace gridloom {
namespace {

const Measure& measureNamed(const std::string& name) {
  std::vector<std::string> names;
  for (const Measure& measure : measures()) {
    if (measure.name == name) return measure;
    names.emplace_back(measure.name);
  }
  throw Error("there is no measure " + quote(name) + guessOrList(name, names, "use", "or"));
}

/// Threads take the candidates in order. Ties and errors go by that order, so the outcome is that of a single thread.
class Contest {
 public:
  Contest(const Model& model, const RunOptions& run, const BestOfOptions& options)
      : model_(model), run_(run), options_(options), measure_(measureNamed(options.measure)) {}

  void work() noexcept {
    for (std::int64_t candidate = next_++; candidate < end_; candidate = next_++) {
      try {
        if (const std::optional<double> score = scoreOf(candidate)) consider(candidate, *score);
        if (options_.onCandidate && !options_.onCandidate()) cancel();
      } catch (const Error& error) {
        endAt(candidate, std::make_exception_ptr(CandidateError(error, seedOf(candidate))));
      } catch (...) {
        endAt(candidate, std::current_exception());
      }
    }
  }

  [[nodiscard]] Best outcome() const {
    if (error_) std::rethrow_exception(error_);
    return {seedOf(leader_), score_};
  }

 private:
  [[nodiscard]] std::int32_t seedOf(std::int64_t candidate) const {
    return derivedSeed(run_.seed, static_cast<std::int32_t>(options_.firstIndex + candidate));
  }

  std::optional<double> scoreOf(std::int64_t candidate) {
    RunOptions options = run_;
    options.seed = seedOf(candidate);
    options.onProgress = [&](const Progress& progress) {
      if (run_.onProgress && !run_.onProgress(progress)) cancel();
      return candidate < end_;
    };
    Run run(model_, std::move(options));
    return run.finish() == Status::failed ? std::nullopt : measure_.of(run.level());
  }

  void consider(std::int64_t candidate, double score) {
    const double sign = options_.least ? 1 : -1;
    const std::scoped_lock lock(mutex_);
    if (score_ && std::tuple(sign * score, candidate) > std::tuple(sign * *score_, leader_)) return;
    leader_ = candidate;
    score_ = score;
  }

  void cancel() { endAt(0, std::make_exception_ptr(Error("the run was cancelled"))); }

  void endAt(std::int64_t candidate, std::exception_ptr error) {
    const std::scoped_lock lock(mutex_);
    if (candidate >= end_) return;
    end_ = candidate;
    error_ = std::move(error);
  }

  const Model& model_;
  const RunOptions& run_;
  const BestOfOptions& options_;
  const Measure& measure_;
  std::atomic<std::int64_t> next_ = 0;
  std::atomic<std::int64_t> end_ = options_.candidates;
  std::mutex mutex_;
  std::int64_t leader_ = 0;
  std::optional<double> score_;
  std::exception_ptr error_;
};

}  // namespace

Best bestOf(const Model& model, const RunOptions& run, const BestOfOptions& options) {
  if (options.candidates < 1) throw Error("a best seed needs at least one candidate");
  if (options.firstIndex < 0 || options.firstIndex > INT32_MAX - options.candidates)
    throw Error("these candidates need more seeds than there are");
  Contest contest(model, run, options);
  if (options.threads) {
    options.threads(options.candidates, [&] { contest.work(); });
  } else {
    contest.work();
  }
  return contest.outcome();
}

}  // namespace gridloom
