#include "generators/analysis/ends.hpp"

#include <algorithm>
#include <utility>

namespace gridloom {
namespace {

/// How far its channel must exceed the other two for a colour to count. Brown and orange stay below that of red.
constexpr int leastGreenness = 50;
constexpr int leastRedness = 100;

int greenness(Color color) { return color.green - std::max(color.red, color.blue); }
int redness(Color color) { return color.red - std::max(color.green, color.blue); }

/// The middle cell, in scan order, of each patch of the cells where `holds`.
template <class Holds>
std::vector<Point> patchMiddles(const FloorPlan& plan, Holds holds) {
  std::vector<Point> middles;
  forEachPatch(plan.flagsWhere(holds), plan.steps(), [&](std::vector<Cell>& patch) {
    const auto middle = patch.begin() + std::ssize(patch) / 2;
    std::ranges::nth_element(patch, middle);
    middles.push_back(plan.layout().point(*middle));
  });
  return middles;
}

std::optional<Ends> bothEnds(std::optional<Point> start, std::optional<Point> goal, std::string_view source) {
  return start && goal ? std::optional<Ends>({*start, *goal, source}) : std::nullopt;
}

/// Finds the place of one mark.
class Marks {
 public:
  Marks(const Level& level, const FloorPlan& plan) : level_(level), plan_(plan), used_(level.legend.size()) {
    for (const std::uint8_t value : level.cells) used_[value] = 1;
  }

  [[nodiscard]] std::optional<Point> entity(std::string_view type) const {
    for (const Entity& entity : level_.entities) {
      const Point corner{entity.x, entity.y, entity.z};
      if (entity.type != type || !contains(level_.size, corner)) continue;
      const Point toEdge = lastPoint(level_.size) - corner;
      return corner + Point{std::clamp(entity.width / 2, 0, toEdge.x), std::clamp(entity.height / 2, 0, toEdge.y)};
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Point> color(int (*strength)(Color), int least) const {
    return best([&](const LegendEntry& entry) { return strength(entry.color) - least; });
  }

  [[nodiscard]] std::optional<Point> symbol(std::string_view symbol) const {
    return best([&](const LegendEntry& entry) { return entry.symbol == symbol ? 0 : -1; });
  }

 private:
  /// The open value with the highest score, if that is not negative. Several patches of it are scenery, not a mark.
  template <class Score>
  [[nodiscard]] std::optional<Point> best(Score score) const {
    int bestValue = 0;
    int bestScore = -1;
    for (int value = 0; value < std::ssize(level_.legend); ++value) {
      const LegendEntry& entry = level_.legend[value];
      if (used_[value] == 0 || entry.solid || score(entry) <= bestScore) continue;
      bestValue = value;
      bestScore = score(entry);
    }
    if (bestScore < 0) return std::nullopt;
    const auto middles = patchMiddles(plan_, [&](Point at) { return level_.at(at.x, at.y, at.z) == bestValue; });
    return middles.size() == 1 ? std::optional(middles.front()) : std::nullopt;
  }

  const Level& level_;
  const FloorPlan& plan_;
  std::vector<std::uint8_t> used_;
};

}  // namespace

std::optional<Ends> markedEnds(const Level& level, const FloorPlan& plan) {
  const Marks marks(level, plan);
  if (auto ends = bothEnds(marks.entity("start"), marks.entity("goal"), "entities")) return ends;
  if (auto ends = bothEnds(marks.color(greenness, leastGreenness), marks.color(redness, leastRedness), "colors"))
    return ends;
  // A text file has no colours. G and R are MarkovJunior's green and red.
  for (const auto& [start, goal] : {std::pair{"G", "R"}, {"S", "G"}, {"S", "E"}}) {
    if (auto ends = bothEnds(marks.symbol(start), marks.symbol(goal), "symbols")) return ends;
  }
  return std::nullopt;
}

std::optional<Ends> gapEnds(const FloorPlan& plan) {
  int wallOverGaps = 0;
  forEachPoint(plan.size(), [&](Point at) {
    if (plan.onRim(at)) wallOverGaps += plan.openAt(at) ? -1 : 1;
  });
  if (wallOverGaps <= 0) return std::nullopt;
  const auto gaps = patchMiddles(plan, [&](Point at) { return plan.onRim(at) && plan.openAt(at); });
  return gaps.size() == 2 ? bothEnds(gaps[1], gaps[0], "gaps") : std::nullopt;
}

}  // namespace gridloom
