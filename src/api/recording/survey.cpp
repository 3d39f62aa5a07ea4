// Neither turns nor rewrites tell what the eye sees: one turn can repaint the grid, and a wfc reveals its cells without
// any rewrite. So the grid is compared with an earlier copy: after every turn when a node first comes into play, and
// more and more rarely as the same nodes go on.
#include "api/recording/survey.hpp"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <set>
#include <utility>

#include "api/inspect.hpp"

namespace gridloom {
namespace {

/// A stretch ends when the turns or the rewrites of its phase have grown by one part in this many.
constexpr std::int64_t growth = 32;

struct Work {
  std::int64_t turns = 0;
  std::int64_t rewrites = 0;

  Work operator-(Work other) const { return {turns - other.turns, rewrites - other.rewrites}; }
  [[nodiscard]] double total() const { return static_cast<double>(turns + rewrites); }
};

/// The share of the picture that differs between two levels of one size and legend.
double changeBetween(const Level& before, const Level& after) {
  constexpr std::size_t block = 32;
  const auto sameLook = [&](std::uint8_t one, std::uint8_t other) {
    return after.legend[one].color == after.legend[other].color && (after.size.flat() || (one == 0) == (other == 0));
  };
  constexpr int cellsPerEntity = 4;  // A marker catches the eye more than a cell does.
  std::int64_t changed = cellsPerEntity * std::abs(std::ssize(after.entities) - std::ssize(before.entities));
  for (std::size_t at = 0; at < std::min(before.entities.size(), after.entities.size()); ++at) {
    if (before.entities[at] != after.entities[at]) changed += cellsPerEntity;
  }
  for (std::size_t start = 0; start < after.cells.size(); start += block) {
    const std::size_t end = std::min(start + block, after.cells.size());
    if (std::memcmp(&before.cells[start], &after.cells[start], end - start) == 0) continue;
    for (std::size_t at = start; at < end; ++at) {
      if (before.cells[at] != after.cells[at] && !sameLook(before.cells[at], after.cells[at])) ++changed;
    }
  }
  // Of a 3D grid, which is mostly air, a picture shows only as many cells as three of its sides have.
  const double width = after.size.width;
  const double height = after.size.height;
  const double inView = width * height + (after.size.flat() ? 0 : (width + height) * after.size.depth);
  return std::min(static_cast<double>(changed) / inView, 1.0);
}

class Surveyor {
 public:
  explicit Surveyor(Run& run) : run_(run), copy_(run.level()) { noteStage(); }

  RunSurvey finish() && {
    Work phaseStart;
    while (run_.status() == Status::running) {
      const Work beforeTurn = work();
      if (run_.step() == Status::failed || run_.turns() == 0) break;
      if (isNewNode()) phaseStart = beforeTurn;
      const Work phase = work() - phaseStart;
      const Work stretch = work() - copiedAt_;
      const bool due = stretch.turns > phase.turns / growth || stretch.rewrites > phase.rewrites / growth + 1;
      if (due || run_.status() != Status::running) endStretch(beforeTurn);
    }
    return std::move(survey_);
  }

 private:
  [[nodiscard]] Work work() const { return {run_.turns(), rewritesOf(run_)}; }

  bool isNewNode() {
    const Node* node = activeIdentityOf(run_);
    return node != nullptr && seen_.insert(node).second;
  }

  /// The last turn may be far bigger than those before it, so it gets a stretch of its own.
  void endStretch(Work beforeTurn) {
    const Level before = std::exchange(copy_, run_.level());
    const Work earlier = beforeTurn - copiedAt_;
    const bool sameGrid = before.size == copy_.size && before.legend == copy_.legend;
    const double change = sameGrid ? changeBetween(before, copy_) : 1;
    const double earlierChange = sameGrid ? change * earlier.total() / (work() - copiedAt_).total() : 0;
    if (earlier.turns > 0) survey_.stretches.push_back({earlier.turns, earlierChange});
    survey_.stretches.push_back({1, change - earlierChange});
    copiedAt_ = work();
    if (!sameGrid) noteStage();
  }

  void noteStage() {
    const int layers = copy_.size.flat() ? 1 : 2;
    survey_.stages.push_back(
        {.size = {1, 1, layers}, .legend = copy_.legend, .cells = std::vector<std::uint8_t>(layers)});
  }

  Run& run_;
  Level copy_;
  Work copiedAt_;
  std::set<const Node*> seen_;  ///< The nodes that have had a turn.
  RunSurvey survey_;
};

}  // namespace

RunSurvey surveyOf(Run& run) {
  RunSurvey ofLastTry;
  while (run.status() == Status::running) ofLastTry = Surveyor(run).finish();
  return ofLastTry;
}

}  // namespace gridloom
