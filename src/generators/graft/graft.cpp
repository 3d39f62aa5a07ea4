#include "generators/graft/graft.hpp"

#include <tuple>

#include "core/entities.hpp"
#include "generators/graft/joining.hpp"
#include "generators/graft/lattice.hpp"
#include "generators/graft/population.hpp"
#include "generators/graft/seam.hpp"
#include "generators/graft/window.hpp"
#include "gridloom/error.hpp"

namespace gridloom::graft {
namespace {

/// The level with a legend that begins with another, so that values of one symbol have one number.
Level renumbered(Level level, std::vector<LegendEntry> legend) {
  std::array<std::uint8_t, 256> numbers{};
  std::array<bool, 256> occurs{};
  for (const std::uint8_t value : level.cells) occurs[value] = true;
  for (std::size_t value = 0; value < std::min(level.legend.size(), occurs.size()); ++value) {
    if (!occurs[value]) continue;
    const auto number = std::ranges::find(legend, level.legend[value].symbol, &LegendEntry::symbol) - legend.begin();
    if (number == std::ssize(numbers)) throw Error("the level and the model have more than 256 values between them");
    if (number == std::ssize(legend)) legend.push_back(level.legend[value]);
    numbers[value] = static_cast<std::uint8_t>(number);
  }
  for (std::uint8_t& value : level.cells) value = numbers[value];
  level.legend = std::move(legend);
  return level;
}

Picture pictureOf(const Level& level) {
  Picture picture{Values(level.size), Flags(level.size)};
  picture.values.items = level.cells;
  std::ranges::transform(level.cells, picture.open.items.begin(),
                         [&](int value) { return !level.legend[value].solid; });
  return picture;
}

bool onRim(Point at, Size size) { return wholeOf(size).depthOf(at) == 1; }

/// A gate or two do not count.
bool isWalledIn(const Flags& open) {
  std::int64_t balance = 0;
  forEachPoint(open.size, [&](Point at) { balance += !onRim(at, open.size) ? 0 : open[at] != 0 ? -3 : 1; });
  return balance >= 0 && std::ranges::count(open.items, 1) > 0;
}

struct ValueTally {
  std::int64_t cells = 0;
  int patches = 0;
};

std::vector<ValueTally> talliesOf(const Values& values, std::size_t valueCount) {
  std::vector<ValueTally> tallies(valueCount);
  const auto kindOf = [&](Point at) { return values[at] + 1; };
  forEachPatchIn(wholeOf(values.size), kindOf, [&](const std::vector<Point>& patch) {
    tallies[values[patch.front()]].cells += std::ssize(patch);
    ++tallies[values[patch.front()]].patches;
  });
  return tallies;
}

class Grafter {
 public:
  Grafter(const Level& old, const Level& donor, const Area& area, std::int32_t seed)
      : level_(old),
        area_(area),
        old_(pictureOf(old)),
        donor_(pictureOf(donor)),
        values_(old_.values),
        pinned_(old.size),
        plot_{isWhole() || !isWalledIn(old_.open) ? area : area.within(wholeOf(old.size).grown(-1)), old_.open,
              old_.open, Sheet<Hold>(old.size, Hold::fixed)},
        habits_(static_cast<int>(old.legend.size())),
        random_(seed, "graft") {
    habits_.learn(donor_.values, donor_.open);
    for (int value = 0; value < std::ssize(old.legend); ++value) isUsed_.push_back(habits_.has(value));
    habits_.learn(old_.values, old_.open);
    plot_.area.forEach([&](Point at) { plot_.holds[at] = Hold::free; });
  }

  [[nodiscard]] bool isWhole() const { return area_.size == level_.size && donor_.open.size == level_.size; }
  [[nodiscard]] Point shift() const { return shift_; }

  std::vector<std::uint8_t> makeCells(bool placed, const std::vector<bool>& linked) {
    if (plot_.area.size.volume() == 0) return values_.items;
    const std::optional<MazeLattice> lattice = isWhole() ? std::nullopt : MazeLattice::find(old_.open, donor_.open);
    if (!isWhole()) pinLandmarks(lattice.has_value());
    if (!isWhole()) pinEntities(linked);
    const bool blends = !lattice && !placed && !isWhole();
    if (blends) shift_ = chooseWindow(old_, donor_, plot_.area, random_);
    plot_.area.forEach([&](Point at) {
      if (plot_.isFree(at)) plot_.open[at] = donor_.open[at + shift_];
    });
    lattice ? lattice->graft(plot_, donor_.open, random_) : mendPlan(blends);
    dress(blends ? reachOfSeam(plot_.area) : 0);
    return std::move(values_.items);
  }

 private:
  void pin(Point at) {
    pinned_[at] = 1;
    plot_.holds[at] = Hold::fixed;
  }

  /// A value that marks one spot in both levels, or one trail through both mazes, stays where it is.
  void pinLandmarks(bool isMaze) {
    constexpr int cellsOfLargestSpot = 16;
    const auto inOld = talliesOf(old_.values, isUsed_.size());
    const auto inDonor = talliesOf(donor_.values, isUsed_.size());
    // The commonest open value and the commonest solid one are the ground itself.
    std::array<std::int64_t, 2> mostCells{};
    const auto mostLike = [&](std::size_t value) -> auto& { return mostCells[level_.legend[value].solid ? 1 : 0]; };
    const auto cellsOf = [&](std::size_t value) { return inOld[value].cells + inDonor[value].cells; };
    for (std::size_t value = 0; value < inOld.size(); ++value)
      mostLike(value) = std::max(mostLike(value), cellsOf(value));
    std::vector<bool> isLandmark(inOld.size());
    for (std::size_t value = 0; value < inOld.size(); ++value) {
      const bool isSpot = inOld[value].cells == inDonor[value].cells && inOld[value].cells <= cellsOfLargestSpot;
      isLandmark[value] = inOld[value].patches == 1 && inDonor[value].patches == 1 && (isSpot || isMaze) &&
                          cellsOf(value) < mostLike(value);
      if (isLandmark[value]) isUsed_[value] = false;
    }
    area_.forEach([&](Point at) {
      if (isLandmark[old_.values[at]]) pin(at);
    });
  }

  /// A gate keeps its wall, and a room that a door names keeps its shape.
  void pinEntities(const std::vector<bool>& linked) {
    for (std::size_t i = 0; i < linked.size(); ++i) {
      const Entity& entity = level_.entities[i];
      if (!linked[i] || (isArea(entity) && !isWithin(entity, area_))) continue;
      area_.within(placeOf(entity).grown(1)).forEach([&](Point at) { pin(at); });
    }
  }

  void mendPlan(bool blends) {
    const auto openInDonor = std::ranges::count(donor_.open.items, 1);
    const bool hidesSeam = blends && openInDonor > 0 && openInDonor < donor_.open.size.volume();
    const Flags pasted = plot_.open;
    if (hidesSeam) roundOffCuts(plot_);
    if (hidesSeam && reachOfSeam(plot_.area) > 0) keepShallowRooms(plot_);
    keepPassages(plot_);
    respectSurroundings(plot_, old_.values, habits_, isUsed_);
    if (hidesSeam) dropSlivers(plot_, pasted);
    if (hidesSeam) tidy(plot_, habits_);
    respectSurroundings(plot_, old_.values, habits_, isUsed_);
    // Digs wind as much as the model's walls do.
    const double winding = 200 * std::max(habits_.roughness() - 0.6, 0.0);
    const std::uint64_t rock = random_.next();
    const auto costOf = [&](Point at) {
      return (plot_.isFree(at) ? 10 : 60) + static_cast<int>(winding * (swell(rock, at) + random_.real()));
    };
    join(plot_,
         {.all = Pieces(donor_.open).count == 1, .countsWaysRound = reachOfSeam(plot_.area) < 2, .costOf = costOf});
  }

  /// Gives each cell a value that suits the plan, from the edge inward. The old values show as deep as `reach`.
  void dress(int reach) {
    const std::uint64_t waves = random_.next();
    std::vector<Point> doubtful;
    Flags settled(values_.size, 1);
    area_.forEach([&](Point at) {
      if (pinned_[at] != 0) return;
      const int depth = plot_.area.depthOf(at);
      const bool blends =
          depth > 0 && plot_.open[at] == old_.open[at] && habits_.touch(old_.values[at], donor_.values[at + shift_]);
      const bool isOld = depth < 1 || (reach > 0 && !plot_.isFree(at) && plot_.open[at] == old_.open[at]) ||
                         (blends && depth < (reach + 1) * swell(waves, at)) ||
                         plot_.open[at] != donor_.open[at + shift_];
      const Picture& source = isOld ? old_ : donor_;
      const Point from = isOld ? at : at + shift_;
      values_[at] = source.values[from];
      const bool isAsItWas = shapeAt(plot_.open, at) == shapeAt(source.open, from) && (isOld || isUsed_[values_[at]]);
      if (isAsItWas && (depth > reach + 2 || isWhole())) return;
      doubtful.push_back(at);
      settled[at] = 0;
    });
    std::ranges::stable_sort(doubtful, {}, [&](Point at) { return plot_.area.depthOf(at); });
    for (const Point at : doubtful) {
      values_[at] = bestValueAt(at, settled);
      settled[at] = 1;
    }
  }

  template <class Merit>
  [[nodiscard]] int bestBy(const Merit& merit) const {
    std::pair best(merit(0), 0);
    for (int value = 1; value < std::ssize(isUsed_); ++value) best = std::max(best, std::pair(merit(value), value));
    return best.second;
  }

  /// In the order of weight: it is open or solid as planned, the model uses it, and uses it in such a place, it may
  /// touch its neighbours, it is the cell's own, and it is common.
  [[nodiscard]] std::uint8_t bestValueAt(Point at, const Flags& settled) const {
    const Shape shape = shapeAt(plot_.open, at);
    const int own = values_[at];
    const auto fitness = [&](int value) {
      const bool isCovered = shape % openCentre == 0 || habits_.isExposed(value);
      const bool isAtHome = habits_.hasShape(shape) ? habits_.timesSeen(shape, value) > 0 : habits_.touch(value, value);
      return std::tuple(level_.legend[value].solid == (shape < openCentre),
                        isUsed_[value] || (value == own && !plot_.area.holds(at)), isCovered, isAtHome);
    };
    const auto frequency = [&](int value) {
      return std::tuple(habits_.timesSeen(shape, value), habits_.timesSeenRoughly(shape, value));
    };
    const int usual = bestBy([&](int value) { return std::tuple(fitness(value), frequency(value)); });
    // A pool may end at a wall, rather than turn into rock.
    const bool mayBeUsual = shape >= openCentre || fitness(own) < fitness(usual);
    const auto merit = [&](int value) {
      const auto clashes = std::ranges::count_if(compass, [&](Point step) {
        return settled.get(at + step) != 0 && isUsed_[values_[at + step]] && !habits_.touch(value, values_[at + step]);
      });
      // Else a neighbour's value would spread over all that it may not touch.
      const bool isAkin =
          value == own || (value == usual && mayBeUsual) || value == old_.values[at] || habits_.touch(value, own);
      return std::tuple(fitness(value), isAkin, -clashes, value == own, frequency(value));
    };
    return static_cast<std::uint8_t>(bestBy(merit));
  }

  const Level& level_;
  Area area_;
  Picture old_;
  Picture donor_;
  Values values_;
  Flags pinned_;  ///< The cells that keep their values.
  Plot plot_;
  Habits habits_;
  std::vector<bool> isUsed_;  ///< The values that new cells may get.
  SideRandom random_;
  Point shift_;
};

/// What the model says of a whole level no longer holds, unless it says the same of both.
void dropStaleMeta(Properties& meta, const Properties& donors) {
  std::erase_if(meta, [&](const auto& entry) {
    const auto found = donors.find(entry.first);
    return found != donors.end() && found->second != entry.second;
  });
}

}  // namespace

Graft make(const Level& old, const Level& donor, const Area& area, const Terms& terms) {
  const Level before = renumbered(old, donor.legend);
  std::vector<bool> linked = findLinked(old.entities);
  for (std::size_t i = 0; i < linked.size(); ++i)
    linked[i] = linked[i] || terms.referred.contains(old.entities[i].object);
  Grafter grafter(before, donor, area, terms.seed);
  Graft graft{before};
  Level& level = graft.level;
  level.cells = grafter.makeCells(terms.placed, linked);
  graft.shift = grafter.shift();
  if (grafter.isWhole()) {
    level.entities = donor.entities;
    for (const auto& [key, value] : donor.meta) level.meta[key] = value;
    return graft;
  }
  level.entities = populate(before, linked, donor, level, area, graft.shift);
  if (level.cells == before.cells) {
    graft.warnings.emplace_back("no cell of the region has changed; give a larger one, which a passage leads into");
    return graft;
  }
  dropStaleMeta(level.meta, donor.meta);
  if (std::ranges::count(linked, true) > 0) {
    graft.warnings.emplace_back(
        "entities that refer to each other have stayed; the region may have a new way round them");
  }
  return graft;
}

Level paste(const Level& old, const Level& donor, const Area& area, Point shift) {
  Level level = renumbered(old, donor.legend);
  area.forEach([&](Point at) {
    if (contains(donor.size, at + shift))
      level.cells[indexOf(at, old.size)] = donor.cells[indexOf(at + shift, donor.size)];
  });
  std::erase_if(level.entities, [&](const Entity& entity) { return isWithin(entity, area); });
  for (Entity entity : donor.entities) {
    entity.x -= shift.x;
    entity.y -= shift.y;
    if (isWithin(entity, area)) level.entities.push_back(std::move(entity));
  }
  return level;
}

}  // namespace gridloom::graft
