#include "api/recording/film.hpp"

#include <utility>

#include "api/internals.hpp"
#include "core/grid/geometry.hpp"
#include "exchange/pictures/image.hpp"

namespace gridloom {
namespace {

void check(const RecordOptions& options) {
  if (options.frames < 0 || options.every < 0) throw Error("'frames' and 'every' cannot be negative");
  if (options.frames > 0 && options.every > 0) throw Error("'frames' and 'every' exclude each other");
  const bool rateInRange = options.fps >= RecordOptions::lowestFps && options.fps <= RecordOptions::highestFps;
  if (options.fps != 0 && !rateInRange) throw Error("'fps' must be from 0.01 to 50");
}

}  // namespace

Film::Impl::Impl(Run run, const RecordOptions& options) : model_(Internals::modelOf(run)) {
  check(options);
  const Remake* const remake = Internals::of(run).remake();
  // A new run is surveyed as it goes, which saves playing it once more. What a region shows is known only at the end.
  const bool isNew = run.turns() == 0 && run.status() == Status::running && !options.onProgress && remake == nullptr;
  if (isNew) survey_ = surveyOf(run);
  result_ = run.result();
  if (options.panel) outline_ = outlineOf(run);
  replay_ = run.replayOptions();
  if (remake != nullptr) shift_ = remake->shift;
  if (options.onProgress) replay_.onProgress = options.onProgress;
  if (!isNew) {
    run = replay();
    survey_ = surveyOf(run);
    run.result();
  }
  schedule_.emplace(survey_.stretches, options);
}

Run Film::Impl::replay() const {
  Run run(model_, replay_);
  if (Remake* const remake = Internals::of(run).remake()) remake->shift = shift_;
  return run;
}

void Film::Impl::play(const std::function<void(Frame)>& show) const {
  Run run = replay();
  const std::int64_t last = frames() - 1;
  for (std::int64_t index = 0; index < last; ++index) {
    if (replay_.onProgress && !replay_.onProgress({run.turns(), schedule_->turnOf(last)})) run.cancel();
    const bool failed = run.step(schedule_->turnOf(index) - run.turns()) == Status::failed;
    show({index, failed ? run.result() : run.level(), activeNodeOf(run), schedule_->centisecondsOf(index)});
  }
  show({last, result_, std::nullopt, schedule_->centisecondsOf(last)});
}

Film::Film(Run run, const RecordOptions& options) : impl_(std::make_shared<Impl>(std::move(run), options)) {}

void Film::play(const std::function<void(const Level&, double)>& show) const {
  impl_->play([&](Frame frame) { show(fitted(std::move(frame.level), impl_->result()), frame.centiseconds / 100.0); });
}

Level fitted(Level level, const Level& result) {
  level.seed = result.seed;
  level.meta = result.meta;
  level.source = result.source;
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
