// A step is a walk and then an action, so it is taken back by undoing the action and then walking. One is kept only if
// it leads to a position that no shorter solution starts from. So each kept step lengthens the solution by one.
#include "generators/coop/rewind.hpp"

#include <algorithm>
#include <vector>

#include "core/bits.hpp"
#include "generators/coop/patches.hpp"

namespace gridloom::coop {
namespace {

constexpr std::size_t mostPositions = 1 << 24;
constexpr std::size_t workPerPosition = 10;

/// A bit for each patch.
using PatchSet = Word;

/// How the patches of a board hang together.
class Sketch {
 public:
  explicit Sketch(const Rules& boardRules) : rules(boardRules), patches(boardRules) {}

  /// Returns false if the board is too big to play backwards.
  bool draw() {
    if (patches.count() > static_cast<int>(wordBits) || positionCount() > mostPositions) return false;
    for (int square = 0; square < rules.squareCount(); ++square) {
      if (!rules.isFloor(square)) continue;
      for (const Way& way : rules.waysFrom(square)) {
        if (way.doors == 0) touching_[patches.of(square)] |= bitOf(patches.of(way.to));
        if (way.doors != 0) passages_[patches.of(square)].push_back(way);
      }
      if (rules.isSwitch(square) || rules.cameraOver(square) == 0) cratePatches |= bitOf(patches.of(square));
    }
    return true;
  }

  [[nodiscard]] std::uint64_t positionCount() const {
    std::uint64_t count = keyPlaces * rules.board().mirrorSettings();
    for (int piece = 0; piece < 2 + rules.board().crates; ++piece) count *= patches.count();
    return count;
  }

  [[nodiscard]] std::size_t indexOf(const Position& at) const {
    const std::size_t count = patches.count();
    std::size_t index = at.mirrorSetting * keyPlaces + static_cast<int>(at.key);
    for (int crate = 0; crate < rules.board().crates; ++crate) index = index * count + patches.of(at.crates[crate]);
    return (index * count + patches.of(at.waiter)) * count + patches.of(at.mover);
  }

  [[nodiscard]] bool isLegal(const Position& at) const {
    const auto [one, other] = at.crates;
    const bool moverShares = rules.isSwitch(at.mover) && at.crateOn(at.mover) != noCrate;
    const bool waiterShares = rules.isSwitch(at.waiter) && at.crowdsWaiter();
    return !moverShares && !waiterShares && !(one == other && rules.isSwitch(one)) && !rules.isSeen(at);
  }

  /// The patches from which a thing on the square can be handled.
  [[nodiscard]] PatchSet around(Square square) const {
    if (rules.isFloor(square)) return touching_[patches.of(square)];
    PatchSet sides = 0;
    for (const Way& way : rules.waysFrom(square)) sides |= bitOf(patches.of(way.to));
    return sides;
  }

  /// Where the mover can walk.
  [[nodiscard]] PatchSet rangeOf(Position at) const {
    PatchSet tried = bitOf(patches.of(at.mover));
    PatchSet range = 0;
    for (PatchSet pending = tried; pending != 0;) {
      const int patch = std::countr_zero(pending);
      pending &= pending - 1;
      at.mover = patches.first(patch);
      if (!isLegal(at)) continue;
      range |= bitOf(patch);
      PatchSet next = touching_[patch];
      const Gates blocking = rules.blocking(at);
      for (const Way& way : passages_[patch]) next |= (way.doors & blocking) == 0 ? bitOf(patches.of(way.to)) : 0;
      pending |= next & ~tried;
      tried |= next;
    }
    return range;
  }

  /// Visits the position with one of its squares, which `square` must refer to, in each of the patches.
  template <class Visit>
  void vary(Square& square, PatchSet among, Visit visit) const {
    forEachBit(among, [&](int patch) {
      square = patches.first(patch);
      visit();
    });
  }

  const Rules& rules;
  const Patches patches;
  PatchSet cratePatches = 0;  ///< Where a crate may be left.

 private:
  static constexpr std::size_t keyPlaces = 3;

  std::array<PatchSet, wordBits> touching_{};
  std::array<std::vector<Way>, wordBits> passages_;
};

/// The length of the shortest solution from each position, when the mover takes the first step.
class Rewinding {
 public:
  Rewinding(const Sketch& sketch, bool together, int mostSteps, Effort& effort)
      : sketch_(sketch), board_(sketch.rules.board()), lengths_(sketch.positionCount(), unsolved) {
    effort.spend(lengths_.size() / 64);
    Position end{.key = Key::withMover};
    for (; end.mirrorSetting < board_.mirrorSettings(); ++end.mirrorSetting) {
      if (!together) closeSafe(end, 0);
      for (int patch = 0; together && patch < sketch.patches.count(); ++patch) {
        end.waiter = sketch.patches.first(patch);
        closeSafe(end, 0);
      }
    }
    for (std::size_t next = 0; next < reached_.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows.
      effort.spend(workPerPosition);
      const Position at = reached_[next];
      Length length = lengthFrom(at);
      if (length.steps++ == mostSteps) break;
      takeBackStep(at, length);
      ++length.switches;
      if (together) takeBackStep(at.handedOver(), length);
    }
  }

  [[nodiscard]] const std::vector<Position>& reached() const { return reached_; }
  [[nodiscard]] Length lengthFrom(const Position& at) const { return lengths_[sketch_.indexOf(at)]; }
  [[nodiscard]] bool solves(const Position& at) const { return lengthFrom(at) != unsolved; }

  static constexpr Length unsolved{255, 255};

 private:
  /// Takes back the last step, wherever the crates from this one on may be.
  void closeSafe(Position end, int crate) {
    if (crate < board_.crates) {
      sketch_.vary(end.crates[crate], sketch_.cratePatches, [&] { closeSafe(end, crate + 1); });
    } else {
      sketch_.vary(end.mover, sketch_.around(board_.safe), [&] { takeBackWalk(end, {1, 0}); });
    }
  }

  void takeBackStep(const Position& end, Length length) {
    const auto isBeside = [&](Square thing) {
      return (sketch_.around(thing) & bitOf(sketch_.patches.of(end.mover))) != 0;
    };
    takeBackWalk(end, length);
    if (end.key == Key::withMover && isBeside(board_.closets[0])) {
      Position before = end;
      before.key = Key::inCloset;
      takeBackWalk(before, length);
    }
    for (std::size_t mirror = 0; mirror < board_.mirrors.size(); ++mirror) {
      Position before = end;
      before.mirrorSetting ^= 1 << mirror;
      if (isBeside(board_.mirrors[mirror])) takeBackWalk(before, length);
    }
    for (int crate = 0; crate < board_.crates; ++crate) {
      if (isBeside(end.crates[crate])) takeBackHaul(end, crate, length);
    }
  }

  void takeBackHaul(Position at, int crate, Length length) {
    at.crates[crate] = nowhere;
    const PatchSet range = sketch_.rangeOf(at);
    sketch_.vary(at.crates[crate], range & sketch_.cratePatches, [&] {
      sketch_.vary(at.mover, range & sketch_.around(at.crates[crate]), [&] { takeBackWalk(at, length); });
    });
  }

  void takeBackWalk(Position at, Length length) {
    if (!(length < lengthFrom(at))) return;
    sketch_.vary(at.mover, sketch_.rangeOf(at), [&] {
      if (std::exchange(lengths_[sketch_.indexOf(at)], length) == unsolved) reached_.push_back(at);
    });
  }

  const Sketch& sketch_;
  const Board& board_;
  std::vector<Length> lengths_;
  std::vector<Position> reached_;  ///< In the order of their steps.
};

}  // namespace

void forEachOpening(const Rules& rules, int mostSteps, Effort& effort,
                    const std::function<void(const Opening&)>& visit) {
  Sketch sketch(rules);
  if (!sketch.draw()) return;
  const Rewinding together(sketch, true, mostSteps, effort);
  const Rewinding alone(sketch, false, Rewinding::unsolved.steps - 1, effort);
  const auto isPlain = [&](Square square) { return !rules.isSwitch(square) && rules.cameraOver(square) == 0; };
  const auto solvesAlone = [&](Position at) {
    at.waiter = nowhere;
    return alone.solves(at);
  };
  for (const Position& at : together.reached()) {
    if (at.key != Key::inCloset || !isPlain(at.mover) || !isPlain(at.waiter)) continue;
    const Position swapped = at.handedOver();
    visit({at, std::min(together.lengthFrom(at), together.lengthFrom(swapped)),
           !solvesAlone(at) && !solvesAlone(swapped)});
  }
}

}  // namespace gridloom::coop
