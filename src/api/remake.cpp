#include "api/remake.hpp"

#include <algorithm>

#include "api/level_check.hpp"
#include "api/recording/film.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "exchange/formats/tiled/objects.hpp"

namespace gridloom {
namespace {

const Level& startOf(const RunOptions& options) {
  if (!options.start) throw Error("a region needs a level to start from");
  checkLevel(*options.start);
  return *options.start;
}

graft::Area areaOf(const Region& region, Size size) {
  const auto [x, y, width, height] = region;
  const std::string name =
      "the region " + std::to_string(x) + "," + std::to_string(y) + "," + formatSize({width, height});
  if (width < 1 || height < 1) throw Error(name + " is empty");
  if (x < 0 || y < 0 || x > size.width - width || y > size.height - height) {
    throw Error(name + " does not lie within the level, whose x runs from 0 to " + std::to_string(size.width - 1) +
                " and y from 0 to " + std::to_string(size.height - 1));
  }
  return {{x, y}, {width, height, size.depth}};
}

/// The least starting grid whose result is as large as the level.
Size blankFor(const Model& model, Size level) {
  const Size usual = model.resultSize(model.size());
  Size blank = model.size();
  for (int Size::*const side : {&Size::width, &Size::height, &Size::depth}) {
    const auto isTooShort = [&](int length) {
      Size probe = model.size();
      probe.*side = length;
      try {
        return model.resultSize(probe).*side < level.*side;
      } catch (const Error&) {
        return length < model.size().*side;
      }
    };
    int& length = blank.*side;
    length = std::max(static_cast<int>(std::int64_t{level.*side} * length / usual.*side), 1);
    while (length > 1 && !isTooShort(length - 1)) --length;
    while (length < limits::cells && isTooShort(length)) ++length;
  }
  return blank;
}

bool covers(Size result, Size level) { return fitsIn(level, result) && result.depth == level.depth; }

std::string shortfall(Size result, Size level) {
  return "the model cannot make a region of a level of " + formatSize(level) + ": its own would be " +
         formatSize(result);
}

/// Those that are set otherwise than when the level was made.
std::string changedParameters(const Properties& parameters, const Level& level) {
  std::string names;
  for (const auto& [name, value] : parameters) {
    const auto former = level.params.find(name);
    if (former != level.params.end() && former->second != value) names += (names.empty() ? "" : ", ") + quote(name);
  }
  return names;
}

}  // namespace

Remake::Remake(const Model& model, const Properties& parameters, const RunOptions& options)
    : start_(startOf(options)),
      area_(areaOf(options.region.value_or(Region{}), start_.size)),
      sizes_{options.size ? *options.size : blankFor(model, start_.size)} {
  const Size first = size();
  if (const Size result = model.resultSize(first); !covers(result, start_.size))
    throw Error(shortfall(result, start_.size));
  // Many a model needs odd sides, or more space than a level of another origin has.
  const Size odd{first.width | 1, first.height | 1, first.depth};
  for (const Size other : {odd, enclosing(odd, {model.size().width, model.size().height})}) {
    if (!options.size && other != sizes_.back()) sizes_.push_back(other);
  }
  if (const std::string names = changedParameters(parameters, start_); start_.model == model.name() && !names.empty())
    warnings_.push_back(
        {Severity::warning, "the level was made with another value of " + names + " than its region is"});
}

void Remake::tryAnotherSize(const RunFailure& failure) {
  if (!firstFailure_) firstFailure_ = failure;
  if (cleared_) throw RunFailure(failure);
  if (attempt_ + 1 == sizes_.size()) throw RunFailure(*firstFailure_);
  ++attempt_;
}

void Remake::clear(const std::vector<LegendEntry>& legend) {
  cleared_ = graft::paste(
      start_, {.size = start_.size, .legend = legend, .cells = std::vector<std::uint8_t>(start_.cells.size())}, area_,
      {});
  sizes_[attempt_] = start_.size;
}

bool Remake::finish(const Level& made, const Program& program, bool dependsOnSeed, std::int32_t seed) {
  if (!covers(made.size, start_.size))
    throw RunFailure{Cause::requirement, {.message = shortfall(made.size, start_.size)}};
  if (!cleared_ && !dependsOnSeed && program.resultGrid() == program.grid.get() && made.entities.empty() &&
      made.cells == program.startingGrid(size()).packed()) {
    clear(made.legend);
    return false;
  }
  if (cleared_ && graft::paste(*cleared_, made, area_, {}).cells == cleared_->cells) {
    throw RunFailure{Cause::requirement,
                     {.message = "the model cannot make a region anew: it draws nothing on a blank grid, nor in the "
                                 "cleared region. Without a region it changes the whole start"}};
  }
  graft::Terms terms{seed, cleared_ || !dependsOnSeed};
  if (start_.source) terms.referred = tiled::referredObjectsIn(*start_.source);
  graft::Graft graft = graft::make(start_, made, area_, terms);
  shift = graft.shift;
  for (std::string& text : graft.warnings) warnings_.push_back({Severity::warning, std::move(text)});
  result_ = std::move(graft.level);
  return true;
}

Level Remake::level(const std::function<Level()>& made) const {
  if (result_) return *result_;
  Level donor = made();
  if (!covers(donor.size, start_.size)) donor = fitted(std::move(donor), start_);
  return graft::paste(start_, donor, area_, shift);
}

}  // namespace gridloom
