#include "generators/graft/window.hpp"

namespace gridloom::graft {
namespace {

/// Counts the open cells of any area at once.
class OpenSums {
 public:
  explicit OpenSums(const Flags& open) : sums_({open.size.width, open.size.height}) {
    forEachPoint(open.size, [&](Point at) { sums_[{at.x, at.y}] += open[at]; });
    forEachPoint(sums_.size, [&](Point at) { sums_[at] += sums_.get(at - Point{1, 0}); });
    forEachPoint(sums_.size, [&](Point at) { sums_[at] += sums_.get(at - Point{0, 1}); });
  }

  [[nodiscard]] double shareIn(const Area& area) const {
    const auto sum = [&](int right, int down) { return sums_.get(area.corner + Point{right - 1, down - 1}); };
    const auto [width, height, depth] = area.size;
    return (sum(width, height) - sum(0, height) - sum(width, 0) + sum(0, 0)) / static_cast<double>(area.size.volume());
  }

 private:
  Sheet<int> sums_;
};

class WindowJudge {
 public:
  WindowJudge(const Picture& old, const Picture& donor, const Area& area, const Area& frame)
      : old_(old),
        donor_(donor),
        area_(area),
        sums_(donor.open),
        wantedShare_(std::max(OpenSums(old.open).shareIn(area), sums_.shareIn(wholeOf(donor.open.size)))) {
    frame.forEach([&](Point at) {
      if (!area.holds(at)) ring_.push_back(at);
    });
  }

  [[nodiscard]] std::int64_t work() const { return std::ssize(ring_) + 1; }

  [[nodiscard]] double faultsOf(Point shift) const {
    int clashes = 0;
    for (const Point at : ring_) {
      clashes += old_.open[at] != donor_.open[at + shift] ? 4 : old_.values[at] != donor_.values[at + shift] ? 1 : 0;
    }
    const double share = sums_.shareIn({area_.corner + shift, area_.size});
    const double emptiness = wantedShare_ > 0 ? std::max(1 - share / wantedShare_, 0.0) : 0;
    return clashes / (4.0 * static_cast<double>(work())) + emptiness * emptiness + (isStale(shift) ? 1 : 0);
  }

 private:
  /// A large window is hardly ever the same by chance, and would take long to compare.
  [[nodiscard]] bool isStale(Point shift) const {
    bool same = area_.size.volume() <= 4 * work();
    if (same) area_.forEach([&](Point at) { same = same && old_.values[at] == donor_.values[at + shift]; });
    return same;
  }

  const Picture& old_;
  const Picture& donor_;
  Area area_;
  OpenSums sums_;
  double wantedShare_;
  std::vector<Point> ring_;
};

}  // namespace

Point chooseWindow(const Picture& old, const Picture& donor, const Area& area, SideRandom& random) {
  constexpr std::int64_t comparisons = 500'000;
  // What a model draws may depend on the place, so a shift has to be clearly better than none.
  constexpr double preferenceForNoShift = 0.03;
  const Area frame = area.grown(1).within(wholeOf(old.open.size));
  const WindowJudge judge(old, donor, area, frame);
  const Size corners{donor.open.size.width - frame.size.width + 1, donor.open.size.height - frame.size.height + 1};
  const std::int64_t tries = std::min(corners.volume(), comparisons / judge.work());
  Point best;
  double fewest = judge.faultsOf(best) - preferenceForNoShift;
  for (int i = 0; i < tries; ++i) {
    const int corner = tries == corners.volume() ? i : static_cast<int>(random.below(corners.volume()));
    const Point shift = pointOf(corner, corners) - frame.corner;
    // Chance settles ties, of which a small area has many.
    const double faults = judge.faultsOf(shift) + random.real() / 1024;
    if (faults >= fewest) continue;
    fewest = faults;
    best = shift;
  }
  return best;
}

}  // namespace gridloom::graft
