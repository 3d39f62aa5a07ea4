// An attempt starts from bare rooms, and changes them at random. After each change the board is played backwards from
// the open safe, and the change is kept only if that gives a better opening: a longer solution, or an equally long one
// that is nearer the wished number of switches or leaves fewer rooms idle. The solver has the last word.
#include "generators/coop/generator.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <utility>

#include "core/bits.hpp"
#include "generators/coop/builder.hpp"
#include "generators/coop/inspection.hpp"
#include "generators/coop/patches.hpp"
#include "generators/coop/rewind.hpp"

namespace gridloom::coop {
namespace {

constexpr std::size_t workPerChange = 50;
constexpr std::size_t workPerRating = 1000;
constexpr std::size_t workPerMiss = 2'000'000;
/// How many changes in a row may be in vain.
constexpr int patience = 400;

int anyIn(Range range, SideRandom& random) {
  return range.least + static_cast<int>(random.below(range.most - range.least + 1));
}

/// Mirrors and crates lengthen a solution so easily that nearly every puzzle would have as many as it may.
Request narrowed(const Request& request, SideRandom& random) {
  Request narrow = request;
  narrow.lasers.most = anyIn(request.lasers, random);
  narrow.crates.most = anyIn(request.crates, random);
  return objectionTo(narrow).empty() ? narrow : request;
}

Length wishFor(const Request& request, SideRandom& random) {
  const int steps =
      anyIn({std::max({request.steps.least, request.switches.least + 1, fewestSteps}), request.steps.most}, random);
  int switches = 0;
  for (int step = 1; step < steps; ++step) switches += random.real() < request.switchChance ? 1 : 0;
  switches = std::clamp(switches, std::max(request.switches.least, 1), request.switches.most);
  return {static_cast<std::uint8_t>(steps), static_cast<std::uint8_t>(switches)};
}

/// A bit for each room that has something to do in it, or that leads on to another.
Word roomsInUse(const Board& board) {
  Word rooms = bitOf(roomOf(board.safe)) | bitOf(roomOf(board.closets[0]));
  for (const FloorSwitch& floorSwitch : board.floorSwitches) rooms |= bitOf(roomOf(floorSwitch.square));
  for (const Square mirror : board.mirrors) rooms |= bitOf(roomOf(mirror));
  Word withDoor = 0;
  for (const Door& door : board.doors) {
    rooms |= withDoor & bitOf(door.spot.room);
    withDoor |= bitOf(door.spot.room);
  }
  return rooms;
}

struct Rating {
  Opening opening;
  int score = std::numeric_limits<int>::min();
};

class Attempt {
 public:
  Attempt(const Request& request, SideRandom& random, Effort& effort)
      : request_(narrowed(request, random)), random_(random), effort_(effort), wish_(wishFor(request, random)) {}

  std::optional<Puzzle> run() {
    if (!layOutRooms()) return std::nullopt;
    lengthen();
    if (!suffices(best_.opening) || !isNearWish() || !addWhatLacks()) return std::nullopt;
    const Rules rules(board_);
    const std::optional<Position> start = scattered(rules, best_.opening.position);
    if (!start || !needsBoth(rules, *start, effort_)) return std::nullopt;
    std::optional<Solution> solution = solve(rules, *start, effort_);
    if (!solution || !suffices(static_cast<int>(solution->size()), switchesIn(*solution))) return std::nullopt;
    return Puzzle{board_, *start, std::move(*solution)};
  }

 private:
  [[nodiscard]] bool suffices(int steps, int switches) const {
    return request_.steps.holds(steps) && request_.switches.holds(switches);
  }
  [[nodiscard]] bool suffices(const Opening& opening) const {
    return opening.needsBoth && suffices(opening.length.steps, opening.length.switches);
  }

  /// The chance of a switch is only an aim, so the longer the search has taken, the wider it may be missed.
  [[nodiscard]] bool isNearWish() const {
    return std::cmp_less_equal(std::abs(best_.opening.length.switches - wish_.switches),
                               1 + effort_.spent() / workPerMiss);
  }

  /// 0 is all that was wished for, and anything else is less.
  [[nodiscard]] int scoreOf(const Opening& opening, int idleRooms) const {
    const auto [steps, switches] = opening.length;
    return 3 * (steps - wish_.steps) - 2 * std::abs(switches - wish_.switches) - (opening.needsBoth ? 0 : 4) -
           idleRooms;
  }

  Rating rate(const Board& board) {
    effort_.spend(workPerRating);
    const Word inUse = roomsInUse(board);
    Rating best;
    forEachOpening(Rules(board), wish_.steps, effort_, [&](const Opening& opening) {
      const Word occupied = bitOf(roomOf(opening.position.mover)) | bitOf(roomOf(opening.position.waiter));
      const int score = scoreOf(opening, board.rooms - std::popcount(inUse | occupied));
      if (score > best.score && opening.length.switches <= request_.switches.most) best = {opening, score};
    });
    return best;
  }

  [[nodiscard]] bool isAllowed(const Board& board) const {
    const auto fits = [&](const Quantity& quantity) {
      return quantity.countOn == nullptr ||
             std::cmp_less_equal(quantity.countOn(board), (request_.*quantity.range).most);
    };
    return std::ranges::all_of(quantities(), fits) && isWellBuilt(board);
  }

  /// Makes the change to copies of the board, until one is allowed and `keeps` it. Returns false if none is.
  template <class Change, class Keeps>
  bool tryUntil(Change change, Keeps keeps) {
    for (int tries = 0; tries < patience && !effort_.usedUp(); ++tries) {
      effort_.spend(workPerChange);
      changed_ = board_;
      Builder builder(changed_, random_);
      change(builder);
      if (!isAllowed(changed_) || !keeps(changed_)) continue;
      std::swap(board_, changed_);
      return true;
    }
    return false;
  }

  bool add(Range Request::*things, int mostDoors) {
    return tryUntil([&](Builder& builder) { builder.add(things); },
                    [&](const Board& board) { return std::ssize(board.doors) <= mostDoors; });
  }

  bool layOutRooms() {
    const int mostDoors = request_.doors.most;
    const int rooms = std::min(anyIn(request_.rooms, random_), std::max(mostDoors, 1));
    const int closets = anyIn(request_.closets, random_);
    board_.safe = Builder(board_, random_).squareByWall();
    bool built = true;
    // Each room that is still to come needs a door.
    while (built && board_.rooms < rooms) built = add(&Request::rooms, mostDoors - (rooms - board_.rooms - 1));
    while (built && std::ssize(board_.doors) < request_.doors.least) built = add(&Request::doors, mostDoors);
    while (built && std::ssize(board_.closets) < closets) built = add(&Request::closets, mostDoors);
    return built;
  }

  /// What the board has too few of.
  [[nodiscard]] const Quantity* lack() const {
    const auto found = std::ranges::find_if(quantities(), [&](const Quantity& quantity) {
      return quantity.countOn != nullptr && std::cmp_less(quantity.countOn(board_), (request_.*quantity.range).least);
    });
    return found != quantities().end() ? &*found : nullptr;
  }

  void changeSomething(Builder& builder) {
    constexpr std::array additions{&Request::floorSwitches, &Request::floorSwitches, &Request::cameras,
                                   &Request::doors,         &Request::crates,        &Request::lasers,
                                   &Request::mirrors,       &Request::sensors};
    const std::size_t choice = random_.below(2 * additions.size());
    choice < additions.size() ? builder.add(additions[choice]) : builder.rearrange();
  }

  void lengthen() {
    best_ = rate(board_);
    const auto change = [&](Builder& builder) {
      const Quantity* lacking = lack();
      lacking != nullptr ? builder.add(lacking->range) : changeSomething(builder);
      if (random_.below(2) == 0) changeSomething(builder);
    };
    const auto improves = [&](const Board& board) {
      const Rating rating = rate(board);
      if (rating.opening.length.steps < best_.opening.length.steps || rating.score <= best_.score) return false;
      best_ = rating;
      return true;
    };
    while (best_.score < 0 && tryUntil(change, improves)) {
    }
  }

  /// What is added here may be a mere decoy.
  bool addWhatLacks() {
    const auto doesNoHarm = [&](const Board& board) {
      const Rating rating = rate(board);
      if (suffices(rating.opening)) best_ = rating;
      return suffices(rating.opening);
    };
    while (const Quantity* lacking = lack()) {
      if (!tryUntil([&](Builder& builder) { builder.add(lacking->range); }, doesNoHarm)) return false;
    }
    return true;
  }

  /// Gives each crate and player a square of its own in its patch, and keeps the doors clear.
  std::optional<Position> scattered(const Rules& rules, Position position) {
    const Patches patches(rules);
    std::vector<Square> taken;
    for (Square* piece : {&position.crates[0], &position.crates[1], &position.mover, &position.waiter}) {
      if (*piece == nowhere) continue;
      std::vector<Square> free;
      for (int square = 0; square < rules.squareCount(); ++square) {
        const bool fits =
            rules.isFloor(square) && !rules.isBeforeDoor(square) && std::ranges::count(taken, square) == 0;
        if (fits && patches.of(square) == patches.of(*piece)) free.push_back(square);
      }
      if (free.empty()) return std::nullopt;
      *piece = taken.emplace_back(free[random_.below(free.size())]);
    }
    return position;
  }

  Request request_;
  SideRandom& random_;
  Effort& effort_;
  Length wish_;
  Board board_;
  Board changed_;  ///< Kept for its memory.
  Rating best_;
};

}  // namespace

std::optional<Puzzle> generate(const Request& request, SideRandom& random, Effort& effort) {
  while (!effort.usedUp()) {
    if (auto puzzle = Attempt(request, random, effort).run()) return puzzle;
  }
  return std::nullopt;
}

}  // namespace gridloom::coop
