#include <cstdlib>
#include <exception>
#include <set>
#include <utility>

#include "api/inspect.hpp"
#include "cli/best_of.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/ordered_jobs.hpp"
#include "cli/progress_bar.hpp"
#include "cli/run_inputs.hpp"
#include "cli/run_report.hpp"
#include "cli/stopwatch.hpp"

namespace gridloom::cli {
namespace {

/// What a finished run has to print once all earlier runs have.
struct Printout {
  RunReport report;
  std::string data;
  std::string log;           ///< Lines to come before the summary.
  std::string details;       ///< Lines to follow the summary, each after a newline.
  std::exception_ptr error;  ///< Held back so that the seed, and any files already written, are still named.
};

struct Played {
  Run run;
  Level level;
};

/// A picture for a colour terminal, and the text form for anything else.
std::string drawn(const Level& level) {
  const char* noColor = std::getenv("NO_COLOR");
  const int columns = noColor != nullptr && *noColor != '\0' ? 0 : terminalColumns(Stream::data);
  return columns > 0 ? toAnsi(level, columns, level.size.height) : toText(level);
}

/// The runs of one loaded model, one for each seed.
class Runs {
 public:
  Runs(const RunCommand& command, const Model& model, double loadMilliseconds)
      : command_(command),
        model_(model),
        loadMilliseconds_(loadMilliseconds),
        progress_(command.seeds.count * (1 + command.bestOf.candidates)) {}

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
      RunOptions options = optionsFor(printout.report.seed, abandoned);
      Played played = command_.bestOf.candidates > 0 ? playBest(index, options, printout) : play(options, printout);
      if (printout.report.status != Status::failed) saveOrDraw(std::move(played), options, printout);
      if (index > 0 && !printout.data.empty()) printout.data.insert(0, "\n");
    } catch (const std::exception& exception) {
      printout.error = std::current_exception();
      const auto* error = dynamic_cast<const Error*>(&exception);
      printout.report.fail(Cause::error,
                           error != nullptr ? error->diagnostics().front() : Diagnostic{.message = exception.what()});
    }
    if (command_.json) printout.data = jsonLine(printout.report);
    return printout;
  }

  Played play(RunOptions options, Printout& printout) {
    // Runs on several threads would mix their lines.
    options.onLog = [&, alone = command_.jobs == 1 || command_.seeds.count == 1](const std::string& line) {
      if (alone) return printMessage(line);
      printout.log += line + "\n";
    };
    RunReport& report = printout.report;
    const Stopwatch stopwatch;
    Run run(model_, options);
    if (command_.profile) startProfiling(run);
    report.status = command_.trace ? finishWithTrace(run, options.onLog) : run.finish();
    Level level = run.level();
    report.runMilliseconds = stopwatch.milliseconds();
    report.turns = run.turns();
    report.size = level.size;
    report.warnings = run.warnings();
    if (report.status == Status::failed) {
      report.fail(run.cause(), run.failure());
      printout.details += "\n" + toString(run.failure());
    }
    if (command_.profile) printout.details += "\n" + profileTable(profileOf(run));
    return {std::move(run), std::move(level)};
  }

  /// Leaves the chosen seed in the options.
  Played playBest(std::int64_t index, RunOptions& options, Printout& printout) {
    RunReport& report = printout.report;
    const Stopwatch stopwatch;
    chooseBest(command_, index, model_, options, progress_, report);
    options.seed = report.seed;
    Played played = play(options, printout);
    report.runMilliseconds = stopwatch.milliseconds();
    printout.details.insert(0, "\n" + describeChoice(command_.bestOf, report));
    if (!report.score && report.status != Status::failed) {
      report.fail(Cause::requirement, {.message = lackOfMeasure(command_.bestOf)});
    }
    return played;
  }

  void saveOrDraw(Played played, const RunOptions& options, Printout& printout) const {
    const Outputs& outputs = command_.outputs;
    if (outputs.files.empty() && !outputs.watch && !command_.json) printout.data = drawn(played.level);
    writeOutputs(outputs, std::move(played.run), options, played.level, printout.report.files);
  }

  void print(const Printout& printout) {
    printData(printout.data);
    printMessage(printout.log + summary(printout.report, command_.run.steps.has_value()) + printout.details);
    for (const Diagnostic& warning : printout.report.warnings) {
      if (const auto [text, isNew] = warned_.insert(toString(warning)); isNew) printMessage(*text);
    }
    if (printout.error) std::rethrow_exception(printout.error);
    if (printout.report.status == Status::failed) ++failures_;
    progress_.finishRun();
  }

  const RunCommand& command_;
  const Model& model_;
  double loadMilliseconds_;
  ProgressBar progress_;
  std::int64_t failures_ = 0;
  std::set<std::string> warned_;
};

ExitCode reportTimeout(const RunCommand& command, const LoadTimeout& timeout, double milliseconds) {
  RunReport report{.model = std::filesystem::path(command.model).stem().string(),
                   .seed = command.seeds.first,
                   .size = {0, 0, 0},
                   .loadMilliseconds = milliseconds};
  report.fail(Cause::timeout, timeout.diagnostics().front());
  if (command.json) printData(jsonLine(report));
  printMessage(timeout.what());
  return ExitCode::runFailed;
}

}  // namespace

ExitCode execute(RunCommand command) {
  checkUsage(command);
  checkBestOf(command);
  const Stopwatch stopwatch;
  std::optional<Model> model;
  try {
    model = loadInputs(command);
  } catch (const LoadTimeout& timeout) {
    return reportTimeout(command, timeout, stopwatch.milliseconds());
  }
  Runs runs(command, *model, stopwatch.milliseconds());
  printDiagnostics(model->warnings());
  checkOutputs(command.outputs, *model, command.seeds.first);
  return runs.playAll();
}

}  // namespace gridloom::cli
