#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <vector>

#include "core/grid/side_random.hpp"
#include "core/watchdog.hpp"
#include "language/engine/wave/tile_relation.hpp"

namespace gridloom {

/// Sets of tiles by number. The cells of a large grid pass through the same few sets again and again, so each is stored
/// once, and what is worked out about it is remembered. A step of propagation then costs the same for any number of
/// tiles.
class TileSets {
 public:
  using Id = std::uint32_t;
  static constexpr Id none = 0;

  TileSets(const TileRelation& relation, std::span<const double> weights, Watchdog& watchdog);

  [[nodiscard]] Id all() const { return all_; }
  static Id only(int tile) { return static_cast<Id>(tile) + 1; }
  /// The set must have one tile.
  static int tileIn(Id set) { return static_cast<int>(set) - 1; }
  /// Like all that makes sets, it throws std::bad_alloc once they are over limits::workingBytes.
  Id idOf(std::span<const Word> tiles);

  [[nodiscard]] int count(Id set) const { return counts_[set]; }
  [[nodiscard]] bool has(Id set, int tile) const { return testBit(bitsOf(set).data(), tile); }
  [[nodiscard]] bool meets(Id set, std::span<const Word> tiles) const;
  /// By weight.
  int pick(Id set, SideRandom& random) const;

  Id without(Id set, int tile);
  Id common(Id one, Id other) {
    if (one == other) return one;
    if (const Meeting& known = meetingOf(one, other); known.one == one && known.other == other) return known.common;
    const Id both = intersect(one, other);
    meetingOf(one, other) = {one, other, both};
    return both;
  }
  /// The tiles that may stand on that side of some tile of the set.
  Id beside(Id set, std::size_t side) {
    const std::size_t slot = set * sides_ + side;
    if (besides_[slot] != unknown) return besides_[slot];
    const Id partners = gather(set, side);
    return besides_[slot] = partners;
  }

  [[nodiscard]] bool isCrowded() const { return counts_.size() - free_.size() > room_; }
  /// Forgets all sets but these and the single tiles.
  void keepOnly(std::initializer_list<std::span<const Id>> lists);

 private:
  static constexpr Id unknown = ~Id{0};

  struct Slot {
    Id set = unknown;
    std::uint32_t hash = 0;
  };

  struct Meeting {
    Id one = none;
    Id other = none;
    Id common = none;
  };

  [[nodiscard]] std::span<const Word> bitsOf(Id set) const { return {&bits_[set * words_], words_}; }
  [[nodiscard]] std::size_t bytesPerSet() const { return words_ * sizeof(Word) + (sides_ + 10) * sizeof(Id); }
  Meeting& meetingOf(Id one, Id other) { return meetings_[(one * 0x9E3779B1U + other * 0x85EBCA6BU) >> meetingShift_]; }
  /// Where the set is, or else where it is to go.
  Id& slotOf(std::span<const Word> tiles);
  void rebuildTable();
  Id intersect(Id one, Id other);
  Id narrowed(Id wider);
  Id gather(Id set, std::size_t side);
  void gatherAnew(Id set, std::size_t side);
  void gatherFromWider(Id set, std::size_t side);
  [[nodiscard]] Id partnersOf(int tile, std::size_t side) const { return besides_[only(tile) * sides_ + side]; }

  std::span<const double> weights_;
  Watchdog& watchdog_;
  std::size_t words_;
  std::size_t sides_;
  std::vector<Word> bits_;
  std::vector<int> counts_;  ///< -1 for a free number.
  std::vector<Id> besides_;
  std::vector<Id> widers_;  ///< A set that it was narrowed from, or none.
  std::vector<Id> free_;
  std::vector<Slot> table_;  ///< Open addressing, by the hash of the bits.
  std::vector<Meeting> meetings_;
  int meetingShift_ = 0;
  std::size_t room_ = 0;
  Id all_ = none;
  Id lasting_ = 0;  ///< The sets below it are never forgotten.
  /// For each set that is the partners of a tile, the words of it that are not 0, and when gather() last used it.
  std::vector<std::vector<std::uint16_t>> filledWords_;
  std::vector<std::uint64_t> gatheredIn_;
  std::uint64_t gatherings_ = 0;
  std::vector<Word> scratch_;
};

}  // namespace gridloom
