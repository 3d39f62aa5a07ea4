#include <algorithm>
#include <exception>
#include <map>
#include <optional>
#include <set>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/ordered_jobs.hpp"
#include "cli/progress_bar.hpp"
#include "cli/run_report.hpp"
#include "gridloom/job_list.hpp"
#include "gridloom/text.hpp"

namespace gridloom::cli {
namespace {

std::vector<ListedJob> chosenJobs(const BatchCommand& command) {
  JobList list = readJobList(command.jobList);
  printDiagnostics(list.warnings);
  std::vector<std::string> names(list.jobs.size());
  std::ranges::transform(list.jobs, names.begin(), &ListedJob::name);
  for (const std::string& name : command.only) {
    if (std::ranges::count(names, name) > 0) continue;
    throw Error("no job is named " + quote(name) + didYouMean(name, names), command.jobList);
  }
  std::erase_if(list.jobs, [&](const ListedJob& job) {
    return !command.only.empty() && std::ranges::count(command.only, job.name) == 0;
  });
  return std::move(list.jobs);
}

/// Does the work, and returns the message of whatever it throws. One bad job must not end the others.
template <class Work>
std::optional<std::string> troubleWith(const Work& work) {
  try {
    work();
    return std::nullopt;
  } catch (const std::exception& error) {
    return describe(error);
  }
}

std::string extensionFor(const ListedJob& job, const Model& model) {
  if (job.animated) return ".gif";
  return job.isometric || model.resultSize(model.size()).flat() ? ".png" : ".vox";
}

class Batch {
 public:
  explicit Batch(const BatchCommand& command) : command_(command), jobs_(chosenJobs(command)) {}

  ExitCode run() {
    runInOrder(std::ssize(jobs_), command_.jobs, [&](std::int64_t index, const auto&) { return load(jobs_[index]); });
    ProgressBar progress(levels_);
    runInOrder(levels_, command_.jobs, [&](std::int64_t index, const auto&) { return make(index, progress); });
    std::string tally = "made " + std::to_string(made_) + " of " + std::to_string(levels_) + " levels";
    if (!skipped_.empty()) tally += "; skipped " + listed(skipped_, "and");
    printMessage(tally);
    if (hadError_) return ExitCode::badInput;
    return made_ == levels_ ? ExitCode::success : ExitCode::runFailed;
  }

 private:
  struct LoadedJob {
    const ListedJob* job = nullptr;
    Model model;
    std::int64_t firstLevel = 0;        ///< Its number among the levels of all jobs.
    std::vector<std::string> suffixes;  ///< For the files of the listed seeds.
  };

  [[nodiscard]] Outputs outputsFor(const ListedJob& job, const Model& model, const std::string& suffix) const {
    const std::string name = "{model}_{seed}" + suffix + extensionFor(job, model);
    return {.files = {(std::filesystem::path(command_.out) / name).generic_string()},
            .save = {.scale = job.pixelSize},
            .record = {.panel = job.panelWidth > 0}};
  }

  Delivery load(const ListedJob& job) {
    std::optional<Model> model;
    const std::optional<std::string> trouble = troubleWith([&] {
      model = job.load(command_.load);
      checkOutputs(outputsFor(job, *model, ""), *model, job.seeds.empty() ? freshSeed_ : job.seeds.front());
    });
    if (trouble) return [this, &job, reason = *trouble] { skip(job, reason); };
    return [this, &job, model = *model] { accept(job, model); };
  }

  void accept(const ListedJob& job, const Model& model) {
    if (warnedOf_.insert(job.name).second) printDiagnostics(model.warnings());

    LoadedJob loaded{&job, model, levels_};
    for (std::int64_t i = 0; i < std::min<std::int64_t>(std::ssize(job.seeds), job.amount); ++i) {
      // Two jobs may list the same seed for one model, as at two sizes.
      const int uses = ++fileUses_[model.name() + "_" + std::to_string(job.seeds[i]) + extensionFor(job, model)];
      loaded.suffixes.push_back(uses > 1 ? "-" + std::to_string(uses) : "");
    }
    loaded_.push_back(std::move(loaded));
    levels_ += job.amount;
  }

  void skip(const ListedJob& job, const std::string& reason) {
    const std::string name = job.name.empty() ? "a job without a name" : quote(job.name);
    printMessage(reason + "\n" + command_.jobList + ":" + std::to_string(job.line) + ": skipping " + name);
    skipped_.push_back(name);
    hadError_ = true;
  }

  Delivery make(std::int64_t level, ProgressBar& progress) {
    const LoadedJob& loaded = *std::prev(std::ranges::upper_bound(loaded_, level, {}, &LoadedJob::firstLevel));
    const std::int64_t index = level - loaded.firstLevel;
    const bool seedIsListed = index < std::ssize(loaded.suffixes);
    const RunOptions options{.seed = seedIsListed ? loaded.job->seeds[index]
                                                  : derivedSeed(freshSeed_, static_cast<std::int32_t>(level))};
    RunReport report{.model = loaded.model.name(), .seed = options.seed, .size = loaded.model.size()};
    const std::optional<std::string> trouble = troubleWith([&] {
      play(loaded.model, options, outputsFor(*loaded.job, loaded.model, seedIsListed ? loaded.suffixes[index] : ""),
           report);
    });
    return [this, &progress, report, trouble] {
      printMessage(summary(report, /*limitWasAsked=*/true) + (trouble ? "\n" + *trouble : ""));
      made_ += trouble ? 0 : 1;
      hadError_ |= trouble && report.status != Status::failed;
      progress.finishRun();
    };
  }

  /// Throws Error, also for a run that fails.
  static void play(const Model& model, const RunOptions& options, const Outputs& outputs, RunReport& report) {
    Run run(model, options);
    report.status = run.finish();
    report.turns = run.turns();
    const Level level = run.result();
    report.size = level.size;
    writeOutputs(outputs, std::move(run), options, level, report.files);
  }

  const BatchCommand& command_;
  std::vector<ListedJob> jobs_;
  std::int32_t freshSeed_ = freshSeed();
  std::vector<LoadedJob> loaded_;
  std::set<std::string> warnedOf_;
  std::map<std::string, int> fileUses_;
  std::vector<std::string> skipped_;
  std::int64_t levels_ = 0;
  std::int64_t made_ = 0;
  bool hadError_ = false;
};

}  // namespace

ExitCode execute(const BatchCommand& command) { return Batch(command).run(); }

}  // namespace gridloom::cli
