// Trying every square for a player to wait on would multiply the positions by hundreds. So the breadth-first search is
// generous: crates move square by square, but a player counts as being anywhere in its patch, and is in nobody's way
// unless it holds a switch. No real solution can be shorter than the plan that this finds. The plan is then walked
// under the full rules, and if that works it is a shortest solution. tests/e2e/test_coop.py compares it with a plain
// search.
#include "generators/coop/solver.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "generators/coop/patches.hpp"

namespace gridloom::coop {
namespace {

/// About 100 MB.
constexpr std::size_t mostMoments = 2'000'000;
constexpr std::size_t workPerSquare = 8;

/// A position in the middle of a step.
struct Moment {
  Position position;
  int hauled = noCrate;  ///< A step moves only one crate.

  [[nodiscard]] bool mayMove(int crate) const { return crate == noCrate || hauled == noCrate || crate == hauled; }
  [[nodiscard]] Moment after(const Position& next, int crate) const { return {next, std::max(hauled, crate)}; }
  [[nodiscard]] std::uint64_t code() const {
    return position.code() << 8 | (hauled == noCrate ? nowhere : position.crates[hauled]);
  }
};

Position blurred(Position position, const Patches& patches) {
  position.mover = patches.first(patches.of(position.mover));
  position.waiter = patches.first(patches.of(position.waiter));
  return position;
}

/// Finds the steps of a solution, without their paths and with blurred ends.
class Planner {
 public:
  Planner(const Rules& rules, const Patches& patches, bool together, Effort& effort)
      : rules_(rules), patches_(patches), together_(together), effort_(effort), landmarks_(patches.count()) {
    for (int square = 0; square < rules.squareCount(); ++square) {
      const auto leavesPatch = [&](const Way& way) { return patches.of(way.to) != patches.of(square); };
      const auto ways = rules.waysFrom(square);
      if (rules.isFloor(square) && std::ranges::any_of(ways, leavesPatch)) addLandmark(square);
    }
    for (const Square furniture : rules.board().furniture()) {
      for (const Way& way : rules.waysFrom(furniture)) addLandmark(way.to);
    }
  }

  std::optional<Solution> plan(const Position& start) {
    legs_ = {{blurred(start, patches_)}};
    if (together_) legs_.push_back({.start = legs_[0].start.handedOver(), .player = 1});
    for (std::size_t next = 0; next < legs_.size();) {
      // Of the legs after equally many steps, those with fewer switches claim positions first.
      const std::size_t layerEnd = legs_.size();
      std::stable_sort(legs_.begin() + next, legs_.end(),
                       [](const Leg& one, const Leg& other) { return one.switches < other.switches; });
      for (; next < layerEnd && !gaveUp(); ++next) {
        explore(next);
        if (opened_) return stepsTo(*opened_);
      }
      if (gaveUp()) break;
    }
    return std::nullopt;
  }

  [[nodiscard]] bool gaveUp() const { return seen_.size() + legs_.size() > mostMoments; }

 private:
  /// The start of a step, and how the one before it ended.
  struct Leg {
    Position start;
    std::uint8_t player = 0;
    Action action = Action::walk;
    Square furniture = nowhere;
    int switches = 0;
    int previous = -1;
  };

  void addLandmark(Square square) {
    std::vector<Square>& known = landmarks_[patches_.of(square)];
    if (std::ranges::count(known, square) == 0) known.push_back(square);
  }

  void explore(int leg) {
    for (reach({legs_[leg].start}); !pending_.empty();) {
      const Moment moment = pending_.back();
      pending_.pop_back();
      if (moment.hauled == noCrate) endStep(leg, moment.position, Action::walk);
      const int patch = patches_.of(moment.position.mover);
      for (const Square square : landmarks_[patch]) actFrom(square, moment, leg);
      for (const Square crate : moment.position.crates) {
        for (const Way& way : rules_.waysFrom(crate)) {
          if (patches_.of(way.to) == patch) actFrom(way.to, moment, leg);
        }
      }
    }
  }

  void actFrom(Square square, const Moment& moment, int leg) {
    effort_.spend(workPerSquare);
    Position at = moment.position;
    at.mover = square;
    if (at.crateOn(square) != noCrate) return;
    rules_.forEachMove(at, [&](const Position& exact, int crate) {
      if (!moment.mayMove(crate) || (rules_.isSwitch(exact.waiter) && exact.crowdsWaiter())) return;
      const Position next = blurred(exact, patches_);
      if (next != moment.position) reach(moment.after(next, crate));
      if (crate != noCrate) endStep(leg, next, Action::haul);
    });
    if (moment.hauled != noCrate) return;
    rules_.forEachUse(at, [&](const Position& next, Action action, Square furniture) {
      endStep(leg, blurred(next, patches_), action, furniture);
    });
  }

  void reach(const Moment& moment) {
    if (seen_.insert(moment.code()).second) pending_.push_back(moment);
  }

  void endStep(int leg, const Position& end, Action action, Square furniture = nowhere) {
    Leg next{end, legs_[leg].player, action, furniture, legs_[leg].switches, leg};
    if (action == Action::open) opened_ = next;
    // Legs are explored in the order of their cost, so the first to end in a position is the best.
    if (!ended_.insert(end.code()).second) return;
    legs_.push_back(next);
    next.start = end.handedOver();
    next.player ^= 1;
    ++next.switches;
    if (together_) legs_.push_back(next);
  }

  [[nodiscard]] Solution stepsTo(Leg leg) const {
    Solution steps;
    for (; leg.previous >= 0; leg = legs_[leg.previous]) {
      const int player = legs_[leg.previous].player;
      const Position end = player == leg.player ? leg.start : leg.start.handedOver();
      steps.insert(steps.begin(), {.player = player, .action = leg.action, .furniture = leg.furniture, .end = end});
    }
    return steps;
  }

  const Rules& rules_;
  const Patches& patches_;
  bool together_;
  Effort& effort_;
  /// For each patch, the squares from which it can be left or furniture be used.
  std::vector<std::vector<Square>> landmarks_;
  std::vector<Leg> legs_;
  std::vector<Moment> pending_;
  std::unordered_set<std::uint64_t> seen_;
  std::unordered_set<std::uint64_t> ended_;
  std::optional<Leg> opened_;
};

/// Gives a planned step its path under the full rules.
class Walker {
 public:
  Walker(const Rules& rules, const Patches& patches, Effort& effort)
      : rules_(rules), patches_(patches), effort_(effort) {}

  /// A player who stops before a door is likely to be in the way later, and so does that only if it must.
  bool walk(Step& step, const Position& start) { return walk(step, start, false) || walk(step, start, true); }

 private:
  struct Visit {
    Position position;
    int previous = -1;
    bool movedCrate = false;
  };

  bool walk(Step& step, const Position& start, bool mayStopBeforeDoor) {
    const int hauled = start.crates[0] != step.end.crates[0] ? 0 : start.crates[1] != step.end.crates[1] ? 1 : noCrate;
    std::vector<Visit> visits{{start}};
    std::unordered_set<std::uint64_t> seen;
    for (int index = 0; index < std::ssize(visits); ++index) {
      effort_.spend(workPerSquare);
      const Visit visit = visits[index];
      const auto end = endOf(step, visit);
      if (end && (mayStopBeforeDoor || !rules_.isBeforeDoor(end->mover))) {
        step.end = *end;
        for (int at = index; at >= 0; at = visits[at].previous) step.path.push_back(visits[at].position);
        std::ranges::reverse(step.path);
        return true;
      }
      rules_.forEachMove(visit.position, [&](const Position& next, int crate) {
        if (next.crowdsWaiter() || (crate != noCrate && crate != hauled)) return;
        if (seen.insert(Moment{next, crate}.code()).second) visits.push_back({next, index, crate != noCrate});
      });
    }
    return false;
  }

  /// Where the step leaves things, if it can end here as planned.
  [[nodiscard]] std::optional<Position> endOf(const Step& step, const Visit& visit) const {
    std::optional<Position> end;
    if (step.action == Action::walk || (step.action == Action::haul && visit.movedCrate)) end = visit.position;
    rules_.forEachUse(visit.position, [&](const Position& next, Action /*action*/, Square furniture) {
      if (furniture == step.furniture) end = next;
    });
    return end && blurred(*end, patches_) == step.end ? end : std::nullopt;
  }

  const Rules& rules_;
  const Patches& patches_;
  Effort& effort_;
};

}  // namespace

int switchesIn(const Solution& solution) {
  int switches = 0;
  for (std::size_t step = 1; step < solution.size(); ++step) {
    if (solution[step].player != solution[step - 1].player) ++switches;
  }
  return switches;
}

std::optional<Solution> solve(const Rules& rules, const Position& start, Effort& effort) {
  const Patches patches(rules);
  std::optional<Solution> solution = Planner(rules, patches, true, effort).plan(start);
  if (!solution) return std::nullopt;
  Walker walker(rules, patches, effort);
  Position at = start;
  int player = 0;
  for (Step& step : *solution) {
    if (std::exchange(player, step.player) != step.player) at = at.handedOver();
    if (!walker.walk(step, at)) return std::nullopt;
    at = step.end;
  }
  return solution;
}

bool needsBoth(const Rules& rules, const Position& start, Effort& effort) {
  const Patches patches(rules);
  return std::ranges::all_of(std::array{start, start.handedOver()}, [&](const Position& alone) {
    Planner planner(rules, patches, false, effort);
    return !planner.plan(alone) && !planner.gaveUp();
  });
}

}  // namespace gridloom::coop
