// --best-of: scores many seeds for each run. The best is then played again as an ordinary run, so that it can be
// animated or profiled, and no level is kept meanwhile.
#pragma once

#include <cstdint>
#include <string>

#include "cli/commands.hpp"
#include "cli/progress_bar.hpp"
#include "cli/run_report.hpp"

namespace gridloom::cli {

/// Throws UsageError for options that make no sense together.
void checkBestOf(const RunCommand& command);

/// Puts the seed and the score of the best candidate for the run of that index into the report. If none has a score,
/// the seed is the first one. If a candidate throws, it is that one's.
void chooseBest(const RunCommand& command, std::int64_t index, const Model& model, RunOptions options,
                ProgressBar& progress, RunReport& report);

/// A line on what was chosen, or on why nothing was.
std::string describeChoice(const Choosing& bestOf, const RunReport& report);
/// Why there is none, if the runs gave levels.
std::string lackOfMeasure(const Choosing& bestOf);

}  // namespace gridloom::cli
