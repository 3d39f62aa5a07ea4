#include "studio/session.hpp"
#include "gridloom/text.hpp"

namespace gridloom::studio {
namespace {

/// Most runs end within it, so that typing shows results and not half-grown grids.
constexpr double sliceSeconds = 0.15;
/// 2048x2048 or 161x161x161. The page takes about a second to draw as many.
constexpr std::int64_t mostCells = 1 << 22;
constexpr std::size_t mostLogLines = 200;

Snapshot snapshotOf(const Run& run, const std::string& overlay) {
  return {.level = run.level(),
          .turn = run.turns(),
          .status = run.status(),
          .activeNode = run.status() == Status::failed ? std::nullopt : activeNodeOf(run),
          .overlays = overlayNamesOf(run),
          .overlay = overlayOf(run, overlay)};
}

/// Throws Error if the model makes more cells than a page can show.
Model checkedForSize(Model model) {
  for (const Size size : {model.size(), model.resultSize(model.size())}) {
    if (size.volume() <= mostCells) continue;
    throw Error("a grid of " + formatSize(size) + " is over the studio's limit of " + std::to_string(mostCells) +
                " cells; choose a smaller size here, and this one with 'gridloom run'");
  }
  return model;
}

/// What was painted in the middle of one try means nothing in another.
std::optional<int> retriesWith(const Strokes& strokes) {
  return strokes.upper_bound(0) != strokes.end() ? std::optional(0) : std::nullopt;
}

/// Null if there is no reroll. Nobody can cancel these runs, so they have a time limit.
std::shared_ptr<const Level> levelBeforeLast(std::span<const Reroll> rerolls, const Model& model,
                                             const Strokes& strokes) {
  if (rerolls.empty()) return nullptr;
  constexpr double patience = 20;
  const RunOptions first{.seed = rerolls[0].formerSeed, .retries = retriesWith(strokes), .timeout = patience};
  auto level = std::make_shared<const Level>(Playback(model, first, strokes).result());
  for (std::size_t i = 1; i < rerolls.size(); ++i) {
    const RunOptions next{
        .seed = rerolls[i].formerSeed, .start = level, .timeout = patience, .region = rerolls[i - 1].region};
    level = std::make_shared<const Level>(Run(model, next).result());
  }
  return level;
}

}  // namespace

Session::Session(Model model, std::string sourceName, std::int32_t seed, const Strokes& strokes,
                 std::span<const Reroll> rerolls, const std::function<void()>& whileBusy)
    : model_(checkedForSize(std::move(model))),
      sourceName_(std::move(sourceName)),
      strokes_(rerolls.empty() ? strokes : Strokes()),
      options_{.seed = seed,
               .start = levelBeforeLast(rerolls, model_, strokes),
               .retries = retriesWith(strokes_),
               .onProgress =
                   [this, whileBusy](const Progress&) {
                     whileBusy();
                     return !closed_;
                   },
               .region = rerolls.empty() ? std::nullopt : std::optional(rerolls.back().region)},
      scout_(model_, scoutOptions(), strokes_),
      outline_(outlineOf(scout_.run())),
      presentTry_(scout_.run().replayOptions()) {}

RunOptions Session::scoutOptions() {
  RunOptions options = options_;
  options.onLog = [this](const std::string& line) {
    if (log_.size() < mostLogLines) log_.push_back(line);
  };
  return options;
}

RunOptions Session::replayOptions() const {
  const std::scoped_lock lock(changingTry_);
  return presentTry_;
}

Findings Session::scout(const std::string& overlay) {
  const std::scoped_lock lock(scouting_);
  for (const double deadline = systemClock() + sliceSeconds; scout_.running() && systemClock() < deadline;) {
    scout_.step();
    noteTurn();
  }
  const Run& run = scout_.run();
  Findings findings{
      .latest = snapshotOf(run, overlay), .seed = run.seed(), .retried = run.seed() != options_.seed, .log = log_};
  for (const OutlineNode& node : outline_) findings.activity.push_back(activity_[node.identity]);
  if (run.status() == Status::failed) findings.failure = run.failure();
  return findings;
}

void Session::noteTurn() {
  const Run& run = scout_.run();
  if (run.status() == Status::failed) return;
  if (run.turns() == 0) {  // A retry has begun.
    const std::scoped_lock lock(changingTry_);
    presentTry_ = run.replayOptions();
    activity_.clear();
    log_.clear();
  } else if (const Node* const node = activeIdentityOf(run)) {
    Activity& activity = activity_[node];
    if (activity.turns++ == 0) activity.first = run.turns();
    activity.last = run.turns();
  }
}

std::optional<Snapshot> Session::seek(std::int64_t turn, const std::string& overlay) {
  const std::scoped_lock lock(seeking_);
  const RunOptions options = replayOptions();
  const bool usable = replay_ && replay_->run().seed() == options.seed &&
                      (replay_->run().turns() < turn || (replay_->run().turns() == turn && lastRewrite_.turn == turn));
  if (!usable) {
    replay_.emplace(model_, options, strokes_);
    lastRewrite_ = {};
  }
  Run& run = replay_->run();
  for (const double deadline = systemClock() + sliceSeconds; replay_->running() && run.turns() < turn - 1;) {
    if (systemClock() > deadline) return std::nullopt;
    replay_->step();
  }
  if (replay_->running() && run.turns() < turn) {
    std::vector<std::uint8_t> before = run.level().cells;
    takeRulesApplied(run);
    replay_->step();
    lastRewrite_ = {.turn = turn, .rulesApplied = takeRulesApplied(run), .cellsBefore = std::move(before)};
  }
  Snapshot snapshot = snapshotOf(run, overlay);
  if (snapshot.turn != lastRewrite_.turn) return snapshot;
  snapshot.rulesApplied = lastRewrite_.rulesApplied;
  if (lastRewrite_.cellsBefore.size() == snapshot.level.cells.size()) snapshot.cellsBefore = lastRewrite_.cellsBefore;
  return snapshot;
}

RunOptions Session::optionsUpTo(std::optional<std::int64_t> turn) const {
  RunOptions options = turn ? replayOptions() : options_;
  options.steps = turn;
  if (strokes_.contains(0)) {
    options.start = std::make_shared<const Level>(Playback(model_, options_, strokes_).run().level());
  }
  return options;
}

Level Session::levelAt(std::optional<std::int64_t> turn) const {
  Playback playback(model_, optionsUpTo(turn), strokes_);
  if (turn == 0) return options_.start ? *options_.start : playback.run().level();
  return playback.result();
}

}  // namespace gridloom::studio
