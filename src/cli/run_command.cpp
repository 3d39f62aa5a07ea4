#include <cstdlib>
#include <exception>

#include "base/ordered_jobs.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/output_names.hpp"
#include "cli/progress_bar.hpp"
#include "cli/run_report.hpp"
#include "cli/signals.hpp"
#include "cli/stopwatch.hpp"

namespace gridloom::cli {
namespace {

/// What a finished run has to print once all earlier runs have.
struct Printout {
  RunReport report;
  std::string data;
  std::string details;       ///< Lines to follow the summary, each after a newline.
  std::exception_ptr error;  ///< Held back so that the seed, and any files already written, are still named.
};

/// A picture for a colour terminal, and the text form for anything else.
std::string drawn(const Level& level) {
  const char* noColor = std::getenv("NO_COLOR");
  const int columns = noColor != nullptr && *noColor != '\0' ? 0 : terminalColumns(Stream::data);
  return columns > 0 ? toAnsi(level, columns) : toText(level);
}

/// The runs of one loaded model, one for each seed.
class Runs {
 public:
  Runs(const RunCommand& command, const Model& model, double loadMilliseconds)
      : command_(command), model_(model), loadMilliseconds_(loadMilliseconds), progress_(command.seeds.count) {}

  /// Refuses the outputs that are bound to fail, before any time is spent on a run.
  void checkOutputs() const {
    const SignalShield shield;
    for (const std::string& file : filesFor(command_.seeds.first)) {
      checkSave(model_.resultSize(model_.size()), file, command_.save);
    }
  }

  ExitCode playAll() {
    runInOrder(command_.seeds.count, command_.jobs, [&](std::int64_t index, const std::atomic<bool>& abandoned) {
      return [this, printout = attempt(index, abandoned)] { print(printout); };
    });
    if (failures_ == 0) return ExitCode::success;
    const std::int64_t runs = command_.seeds.count;
    if (runs > 1) printMessage(std::to_string(failures_) + " of " + std::to_string(runs) + " runs failed");
    return ExitCode::runFailed;
  }

 private:
  [[nodiscard]] std::vector<std::string> filesFor(std::int32_t seed) const {
    std::vector<std::string> files = command_.outputs;
    for (std::string& file : files) file = expandName(file, model_.name(), seed);
    return files;
  }

  RunOptions optionsFor(std::int32_t seed, const std::atomic<bool>& abandoned) {
    RunOptions options = command_.run;
    options.seed = seed;
    options.onProgress = [&](const Progress& progress) {
      progress_.update(progress);
      return !abandoned;
    };
    return options;
  }

  Printout attempt(std::int64_t index, const std::atomic<bool>& abandoned) {
    Printout printout{.report = {.model = model_.name(),
                                 .seed = command_.seeds[index],
                                 .size = model_.size(),
                                 .loadMilliseconds = loadMilliseconds_}};
    try {
      const Level level = play(printout, abandoned);
      if (printout.report.status != Status::failed) saveOrDraw(level, printout);
      if (index > 0 && !printout.data.empty()) printout.data.insert(0, "\n");
      if (command_.json) printout.data = jsonLine(printout.report);
    } catch (...) {
      printout.error = std::current_exception();
    }
    return printout;
  }

  Level play(Printout& printout, const std::atomic<bool>& abandoned) {
    RunReport& report = printout.report;
    const Stopwatch stopwatch;
    Run run(model_, optionsFor(report.seed, abandoned));
    report.status = run.finish();
    Level level = run.level();
    report.runMilliseconds = stopwatch.milliseconds();
    report.turns = run.turns();
    report.size = level.size;
    if (report.status == Status::failed) printout.details += "\n" + toString(run.failure());
    if (command_.run.profile) printout.details += "\n" + profileTable(run.profile());
    return level;
  }

  void saveOrDraw(const Level& level, Printout& printout) const {
    if (command_.outputs.empty() && !command_.json) printout.data = drawn(level);
    for (const std::string& file : filesFor(level.seed)) {
      const SignalShield shield;
      save(level, file, command_.save);
      printout.report.files.push_back(file);
    }
  }

  void print(const Printout& printout) {
    printData(printout.data);
    printMessage(summary(printout.report, command_.run.steps.has_value()) + printout.details);
    if (printout.error) std::rethrow_exception(printout.error);
    if (printout.report.status == Status::failed) ++failures_;
    progress_.finishRun();
  }

  const RunCommand& command_;
  const Model& model_;
  double loadMilliseconds_;
  ProgressBar progress_;
  std::int64_t failures_ = 0;
};

}  // namespace

ExitCode execute(const RunCommand& command) {
  for (const std::string& pattern : command.outputs) checkNamePattern(pattern, command.seeds.count);
  const Stopwatch stopwatch;
  const Model model = Model::load(command.model, command.load);
  Runs runs(command, model, stopwatch.milliseconds());
  printDiagnostics(model.warnings());
  runs.checkOutputs();
  return runs.playAll();
}

}  // namespace gridloom::cli
