#include "api/recording/film.hpp"

#include <utility>

#include "core/grid/geometry.hpp"
#include "core/limits.hpp"
#include "exchange/pictures/image.hpp"

namespace gridloom {
namespace {

const RecordOptions& checked(const RecordOptions& options) {
  if (options.frames < 0 || options.every < 0) throw Error("'frames' and 'every' cannot be negative");
  if (options.frames > 0 && options.every > 0) throw Error("'frames' and 'every' exclude each other");
  const bool rateInRange = options.fps >= limits::lowestFps && options.fps <= limits::highestFps;
  if (options.fps != 0 && !rateInRange) throw Error("'fps' must be from 0.01 to 50");
  return options;
}

void throwIfFailed(const Run& run) {
  if (run.status() == Status::failed) throw Error({run.failure()});
}

}  // namespace

Film::Film(const Model& model, const RunOptions& run, const RecordOptions& options)
    : Film(model, run, checked(options), Run(model, run)) {}

Film::Film(const Model& model, RunOptions run, const RecordOptions& options, Run firstPass)
    : model_(model),
      run_(std::move(run)),
      survey_(surveyOf(firstPass)),
      schedule_(survey_.stretches, options),
      result_(firstPass.level()) {
  throwIfFailed(firstPass);
  if (options.panel) outline_ = outlineOf(firstPass);
  run_.timeout = 0;              // Or the time spent on frames would count.
  run_.seed = firstPass.seed();  // The tries that failed are not shown.
  run_.onLog = nullptr;
}

void Film::play(const std::function<void(Frame)>& show) const {
  Run run(model_, run_);
  const std::int64_t last = frames() - 1;
  for (std::int64_t index = 0; index < last; ++index) {
    if (run_.onProgress && !run_.onProgress({run.turns(), schedule_.turnOf(last)})) run.cancel();
    run.step(schedule_.turnOf(index) - run.turns());
    throwIfFailed(run);
    show({index, run.level(), activeNodeOf(run), schedule_.centisecondsOf(index)});
  }
  show({last, result_, std::nullopt, schedule_.centisecondsOf(last)});
}

Level fitted(Level level, const Level& result) {
  level.seed = result.seed;
  level.meta = result.meta;
  const Size from = level.size;
  const Size to = result.size;
  if (from == to) return level;
  const bool isFloor = from.flat() && !to.flat();
  const auto source = [](int at, std::int64_t oldLength, int length) {
    return static_cast<int>(at * oldLength / length);
  };
  std::vector<std::uint8_t> cells(to.volume());
  forEachPoint({to.width, to.height, isFloor ? 1 : to.depth}, [&](Point at) {
    const int x = source(at.x, from.width, to.width);
    const int y = source(at.y, from.height, to.height);
    const int value = level.at(x, y, to.flat() ? topOfColumn(level, x, y) : source(at.z, from.depth, to.depth));
    cells[indexOf(at, to)] = static_cast<std::uint8_t>(isFloor ? value + 1 : value);
  });
  // A flat grid has no value for empty space.
  if (isFloor) level.legend.insert(level.legend.begin(), LegendEntry{});
  level.size = to;
  level.cells = std::move(cells);
  const auto middle = [](int at, int oldLength, std::int64_t length) {
    return static_cast<int>((2 * std::int64_t{at} + 1) * length / (2 * std::int64_t{oldLength}));
  };
  for (Entity& entity : level.entities) {
    entity.x = middle(entity.x, from.width, to.width);
    entity.y = middle(entity.y, from.height, to.height);
    entity.z = isFloor ? 0 : middle(entity.z, from.depth, to.depth);
  }
  return level;
}

}  // namespace gridloom
