#include "api/recording/schedule.hpp"

#include <algorithm>
#include <cmath>

namespace gridloom {
namespace {

constexpr double usualFps = 25;
constexpr double secondsOfMotion = 6;
constexpr double secondsOfHold = 2;

/// A stretch gets frames in proportion to its change, but no more than one for each turn.
double framesFor(const Stretch& stretch, double framesPerChange) {
  return std::min(static_cast<double>(stretch.turns), stretch.change * framesPerChange);
}

/// The least rate at which the stretches get that many frames in all, or a vast one if they cannot.
double rateFor(const std::vector<Stretch>& stretches, std::int64_t frames) {
  double low = 1e-18;
  double high = 1e30;
  for (int halving = 0; halving < 64; ++halving) {
    const double middle = std::sqrt(low * high);
    double total = 0;
    for (const Stretch& stretch : stretches) total += framesFor(stretch, middle);
    (total < static_cast<double>(frames) ? low : high) = middle;
  }
  return high;
}

/// Turn 0 and the turns that cut the run into that many steps of equal change, or fewer if it has too few turns.
std::vector<std::int64_t> evenSteps(const std::vector<Stretch>& stretches, std::int64_t steps) {
  constexpr double roundingError = 1e-6;  // In turns.
  const double rate = rateFor(stretches, steps);
  std::vector<std::int64_t> turns{0};
  std::int64_t turn = 0;
  double earned = 0;
  for (const Stretch& stretch : stretches) {
    const double frames = framesFor(stretch, rate);
    while (static_cast<double>(turns.size()) <= earned + frames) {
      const double wait = (static_cast<double>(turns.size()) - earned) * static_cast<double>(stretch.turns) / frames;
      turns.push_back(std::max(turns.back() + 1, turn + static_cast<std::int64_t>(std::ceil(wait - roundingError))));
    }
    earned += frames;
    turn += stretch.turns;
  }
  // The step that reaches the end is left to the last frame.
  turns.resize(std::min<std::int64_t>(steps, std::llround(earned)));
  return turns;
}

std::int64_t stepsFor(const RecordOptions& options) {
  if (options.frames > 0) return options.frames - 1;
  return std::max(1LL, std::llround(secondsOfMotion * (options.fps > 0 ? options.fps : usualFps)));
}

/// A whole number, so that all frames take equally long.
double centisecondsFor(std::int64_t frames) {
  const auto steps = static_cast<double>(std::max<std::int64_t>(frames - 1, 2));
  return std::max(std::round(100 * secondsOfMotion / steps), 100 / RecordOptions::highestFps);
}

}  // namespace

Schedule::Schedule(const std::vector<Stretch>& stretches, const RecordOptions& options) : every_(options.every) {
  for (const Stretch& stretch : stretches) lastTurn_ += stretch.turns;
  if (every_ > 0) {
    frames_ = (lastTurn_ - 1) / every_ + 2;
  } else {
    turns_ = evenSteps(stretches, stepsFor(options));
    frames_ = std::ssize(turns_) + 1;
  }
  centiseconds_ = options.fps > 0 ? 100 / options.fps : centisecondsFor(frames_);
}

std::int64_t Schedule::turnOf(std::int64_t frame) const {
  if (frame == frames_ - 1) return lastTurn_;
  return every_ > 0 ? frame * every_ : turns_[frame];
}

int Schedule::centisecondsOf(std::int64_t frame) const {
  if (frame == frames_ - 1) return static_cast<int>(std::max(centiseconds_, 100 * secondsOfHold));
  // Rounding the clock, and not each frame, keeps a rate such as 30 true on average.
  const auto clock = [&](std::int64_t at) { return std::llround(static_cast<double>(at) * centiseconds_); };
  return static_cast<int>(clock(frame + 1) - clock(frame));
}

}  // namespace gridloom
