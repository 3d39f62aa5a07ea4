#include "cli/progress_bar.hpp"

#include <algorithm>
#include <string>

namespace gridloom::cli {
namespace {

/// A command that ends sooner than this shows no bar.
constexpr double quietMilliseconds = 500;
constexpr double redrawMilliseconds = 100;

std::string bar(std::int64_t done, std::int64_t total) {
  constexpr std::size_t width = 24;
  const double share = std::min(1.0, static_cast<double>(done) / static_cast<double>(total));
  const auto filled = static_cast<std::size_t>(share * width);
  return "[" + std::string(filled, '#') + std::string(width - filled, '-') + "] ";
}

std::string turnsText(const Progress& progress) {
  std::string turn = "turn " + std::to_string(progress.turns);
  if (progress.turnLimit == 0) return turn;
  return bar(progress.turns, progress.turnLimit) + turn + " of at most " + std::to_string(progress.turnLimit);
}

std::string runsText(std::int64_t finished, std::int64_t runs) {
  return bar(finished, runs) + std::to_string(finished) + " of " + std::to_string(runs) + " runs";
}

}  // namespace

void ProgressBar::update(const Progress& progress) {
  const double now = stopwatch_.milliseconds();
  if (now - drawnAtMilliseconds_ < redrawMilliseconds) return;
  drawnAtMilliseconds_ = now;
  draw(progress);
}

void ProgressBar::finishRun() {
  if (++finished_ < runs_) draw({});
}

void ProgressBar::draw(const Progress& progress) const {
  if (!onTerminal_ || stopwatch_.milliseconds() < quietMilliseconds) return;
  const auto seconds = static_cast<std::int64_t>(stopwatch_.milliseconds() / 1000);
  const std::string text =
      (runs_ > 1 ? runsText(finished_, runs_) : turnsText(progress)) + ", " + std::to_string(seconds) + " s";
  // A line that wrapped could not be erased.
  showStatusLine(text.substr(0, std::max(terminalColumns(Stream::messages) - 1, 0)));
}

}  // namespace gridloom::cli
