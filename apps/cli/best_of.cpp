#include "cli/best_of.hpp"

#include <algorithm>
#include <exception>
#include <limits>

#include "cli/ordered_jobs.hpp"
#include "core/text.hpp"
#include "generators/analysis/measures.hpp"

namespace gridloom::cli {
namespace {

/// The runs of --count share one series, since a series derived from each would hold the seeds of the others.
std::int32_t candidateSeed(const RunCommand& command, std::int64_t index, std::int64_t candidate) {
  if (command.seeds.consecutive) return derivedSeed(command.seeds[index], static_cast<std::int32_t>(candidate));
  return command.seeds[index * command.bestOf.candidates + candidate];
}

std::optional<double> scoreOf(const Model& model, RunOptions options, std::int32_t seed, const Measure& measure) {
  options.seed = seed;
  Run run(model, std::move(options));
  return run.finish() == Status::failed ? std::nullopt : measure.of(run.level());
}

}  // namespace

void checkBestOf(const RunCommand& command) {
  const BestOf& bestOf = command.bestOf;
  if (bestOf.candidates == 0 && (bestOf.measure != nullptr || bestOf.least))
    throw UsageError("--by and --least need --best-of N");
  if (bestOf.candidates > 0 && bestOf.measure == nullptr) throw UsageError("--best-of needs --by MEASURE");
  if (bestOf.candidates * command.seeds.count > std::numeric_limits<std::int32_t>::max())
    throw UsageError("--best-of for so many runs needs more seeds than there are");
}

void chooseBest(const RunCommand& command, std::int64_t index, const Model& model, const RunOptions& options,
                ProgressBar& progress, RunReport& report) {
  const BestOf& bestOf = command.bestOf;
  const auto consider = [&](std::int32_t seed, double score) {
    if (report.score && (bestOf.least ? score >= *report.score : score <= *report.score)) return;
    report.seed = seed;
    report.score = score;
  };
  report.seed = candidateSeed(command, index, 0);
  const auto threads = static_cast<int>((command.jobs + command.seeds.count - 1) / command.seeds.count);
  runInOrder(bestOf.candidates, threads, [&](std::int64_t candidate, const std::atomic<bool>& abandoned) -> Delivery {
    const std::int32_t seed = candidateSeed(command, index, candidate);
    RunOptions watched = options;
    watched.onProgress = [&](const Progress& turns) { return options.onProgress(turns) && !abandoned; };
    try {
      return [&, seed, score = scoreOf(model, std::move(watched), seed, *bestOf.measure)] {
        if (score) consider(seed, *score);
        progress.countRun();
      };
    } catch (const Error&) {
      return [&, seed, error = std::current_exception()] {
        report.seed = seed;
        std::rethrow_exception(error);
      };
    }
  });
}

std::string describeChoice(const BestOf& bestOf, const RunReport& report) {
  const std::string name(bestOf.measure->name);
  const std::string among = " of " + std::to_string(bestOf.candidates);
  if (report.score)
    return name + " " + formatReal(*report.score) + (bestOf.least ? ", the least" : ", the greatest") + among;
  if (report.status == Status::failed) return "error: no seed" + among + " gave a level to measure; the first:";
  return "error: no seed" + among + " gave a level with " + name + ", which needs " +
         std::string(bestOf.measure->needs);
}

}  // namespace gridloom::cli
