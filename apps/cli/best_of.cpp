#include "cli/best_of.hpp"

#include <algorithm>
#include <exception>
#include <limits>

#include "gridloom/text.hpp"

namespace gridloom::cli {

void checkBestOf(const RunCommand& command) {
  const Choosing& bestOf = command.bestOf;
  if (bestOf.candidates == 0 && (bestOf.measure || bestOf.least)) throw UsageError("--by and --least need --best-of N");
  if (bestOf.candidates > 0 && !bestOf.measure) throw UsageError("--best-of needs --by MEASURE");
  if (bestOf.candidates * command.seeds.count > std::numeric_limits<std::int32_t>::max())
    throw UsageError("--best-of for so many runs needs more seeds than there are");
}

void chooseBest(const RunCommand& command, std::int64_t index, const Model& model, RunOptions options,
                ProgressBar& progress, RunReport& report) {
  const auto& [candidates, measure, least] = command.bestOf;
  const Seeds& seeds = command.seeds;
  // The runs of --count share one series, since a series derived from each would hold the seeds of the others.
  options.seed = seeds.consecutive ? seeds[index] : seeds.first;
  const BestOfOptions choice{.candidates = static_cast<std::int32_t>(candidates),
                             .measure = std::string(measure->name),
                             .least = least,
                             .firstIndex = seeds.consecutive ? 0 : static_cast<std::int32_t>(index * candidates),
                             .threads = systemThreads(static_cast<int>((command.jobs + seeds.count - 1) / seeds.count)),
                             .onCandidate = [&] {
                               progress.countRun();
                               return options.onProgress({});
                             }};
  try {
    const Best best = bestOf(model, options, choice);
    report.seed = best.seed;
    report.score = best.score;
  } catch (const CandidateError& error) {
    report.seed = error.seed;
    throw;
  }
}

std::string describeChoice(const Choosing& bestOf, const RunReport& report) {
  const std::string name(bestOf.measure->name);
  const std::string among = " of " + std::to_string(bestOf.candidates);
  if (report.score)
    return name + " " + formatReal(*report.score) + (bestOf.least ? ", the least" : ", the greatest") + among;
  if (report.status == Status::failed) return "error: no seed" + among + " gave a level to measure; the first:";
  return "error: " + lackOfMeasure(bestOf);
}

std::string lackOfMeasure(const Choosing& bestOf) {
  return "no seed of " + std::to_string(bestOf.candidates) + " gave a level with " + std::string(bestOf.measure->name) +
         ", which needs " + std::string(bestOf.measure->needs);
}

}  // namespace gridloom::cli
