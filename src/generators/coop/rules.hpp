// The rules of play, a cell at a time. All but finding the key can be taken back.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "generators/coop/board.hpp"

namespace gridloom::coop {

/// Each one multiplies the solver's work by the number of squares.
constexpr int mostCrates = 2;
constexpr int noCrate = -1;

enum class Key : std::uint8_t { inCloset, withMover, withWaiter, inSafe };

/// All that changes in play. The players are alike, so they are told apart only by whose turn it is.
struct Position {
  Square mover = nowhere;
  Square waiter = nowhere;
  std::array<Square, mostCrates> crates{nowhere, nowhere};
  std::uint8_t mirrorSetting = 0;
  Key key = Key::inCloset;

  [[nodiscard]] Position handedOver() const {
    const Key passed = key == Key::withMover ? Key::withWaiter : key == Key::withWaiter ? Key::withMover : key;
    return {waiter, mover, crates, mirrorSetting, passed};
  }
  [[nodiscard]] int crateOn(Square square) const { return crates[0] == square ? 0 : crates[1] == square ? 1 : noCrate; }
  /// Whether the mover or a crate is where the waiter stands.
  [[nodiscard]] bool crowdsWaiter() const { return mover == waiter || crateOn(waiter) != noCrate; }
  /// The same only for positions that differ at most in which crate is which. It has 48 bits.
  [[nodiscard]] std::uint64_t code() const {
    const auto [low, high] = std::minmax(crates[0], crates[1]);
    std::uint64_t bits = 0;
    for (const std::uint8_t byte : {mover, waiter, low, high, mirrorSetting, static_cast<std::uint8_t>(key)}) {
      bits = bits << 8 | byte;
    }
    return bits;
  }
  bool operator==(const Position&) const = default;
};

/// What a step ends with.
enum class Action : std::uint8_t { walk, haul, turn, search, open };

/// A bit for each door, and then one for each camera.
using Gates = std::uint32_t;

/// From one square to the next.
struct Way {
  Square to = 0;
  Direction leaving = north;
  Direction arriving = north;  ///< Differs from `leaving` if a room must be turned.
  Gates doors = 0;
};

class Rules {
 public:
  /// The board must outlive the rules, and each of its circuits must have a door or a camera.
  explicit Rules(const Board& board);

  [[nodiscard]] const Board& board() const { return board_; }
  [[nodiscard]] int squareCount() const { return board_.rooms * roomArea; }
  [[nodiscard]] bool isFloor(Square square) const { return !facts_[square].furnished; }
  [[nodiscard]] bool isSwitch(Square square) const { return facts_[square].inverts != 0; }
  [[nodiscard]] bool isBeforeDoor(Square square) const { return facts_[square].beforeDoor; }
  [[nodiscard]] Gates cameraOver(Square square) const { return facts_[square].camera; }
  /// They all lead to floor, also those from furniture.
  [[nodiscard]] std::span<const Way> waysFrom(Square square) const {
    return std::span(ways_).subspan(facts_[square].firstWay, facts_[square].wayCount);
  }

  [[nodiscard]] static Gates doorBit(std::size_t door) { return Gates{1} << door; }
  [[nodiscard]] Gates cameraBit(std::size_t camera) const { return doorBit(board_.doors.size() + camera); }
  /// The doors that are shut and the cameras that are on.
  [[nodiscard]] Gates blocking(const Position& at) const {
    return blockingAtRest_ ^ (facts_[at.mover].inverts | facts_[at.waiter].inverts | facts_[at.crates[0]].inverts |
                              facts_[at.crates[1]].inverts | invertedByLight_[at.mirrorSetting]);
  }
  [[nodiscard]] bool isSeen(const Position& at) const {
    return (blocking(at) & (cameraOver(at.mover) | cameraOver(at.waiter))) != 0;
  }

  /// Calls `visit(next, crate)` for each walk, push and pull of one square. Whether the waiter may be crowded is left
  /// to the caller.
  template <class Visit>
  void forEachMove(const Position& at, Visit visit) const {
    const auto offer = [&](const Way& way, int crate, const Way& ofCrate) {
      Position next = at;
      next.mover = way.to;
      if (crate != noCrate) next.crates[crate] = ofCrate.to;
      if (((blocking(at) | blocking(next)) & (way.doors | ofCrate.doors)) == 0 && !isSeen(next)) visit(next, crate);
    };
    for (const Way& way : waysFrom(at.mover)) {
      const int ahead = at.crateOn(way.to);
      if (ahead == noCrate) offer(way, noCrate, way);
      for (const Way& other : waysFrom(ahead == noCrate ? at.mover : way.to)) {
        const int there = at.crateOn(other.to);
        const bool pushes = ahead != noCrate && there == noCrate && other.leaving == way.arriving;
        const bool pulls = ahead == noCrate && there != noCrate && other.leaving == opposite(way.leaving);
        if (pushes) offer(way, ahead, other);
        if (pulls) offer(way, there, {.to = at.mover, .doors = other.doors});
      }
    }
  }

  /// Calls `visit(next, action, furniture)` for each use of something beside the mover. Empty closets are passed over.
  template <class Visit>
  void forEachUse(const Position& at, Visit visit) const {
    const auto offer = [&](Action action, Square furniture, Key key, int mirrorSetting) {
      if (std::ranges::count(waysFrom(furniture), at.mover, &Way::to) == 0) return;
      const Position next{at.mover, at.waiter, at.crates, static_cast<std::uint8_t>(mirrorSetting), key};
      if (!isSeen(next)) visit(next, action, furniture);
    };
    if (at.key == Key::inCloset) offer(Action::search, board_.closets[0], Key::withMover, at.mirrorSetting);
    if (at.key == Key::withMover) offer(Action::open, board_.safe, Key::inSafe, at.mirrorSetting);
    for (std::size_t mirror = 0; mirror < board_.mirrors.size(); ++mirror) {
      offer(Action::turn, board_.mirrors[mirror], at.key, at.mirrorSetting ^ 1 << mirror);
    }
  }

 private:
  struct Facts {
    Gates inverts = 0;  ///< While something stands here.
    Gates camera = 0;
    std::uint16_t firstWay = 0;
    std::uint8_t wayCount = 0;
    bool furnished = false;
    bool beforeDoor = false;
  };

  void wire();
  void addWaysFrom(Square square);

  const Board& board_;
  std::array<Facts, nowhere + 1> facts_;
  std::vector<Way> ways_;
  Gates blockingAtRest_ = 0;
  std::vector<Gates> invertedByLight_;  ///< For each setting of the mirrors.
};

}  // namespace gridloom::coop
