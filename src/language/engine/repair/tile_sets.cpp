#include "language/engine/repair/tile_sets.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include "core/hash.hpp"
#include "core/limits.hpp"

namespace gridloom {
namespace {

constexpr std::size_t bytesBetweenSweeps = std::size_t{48} << 20;

}  // namespace

TileSets::TileSets(const TileRelation& relation, std::span<const double> weights, Watchdog& watchdog)
    : weights_(weights), watchdog_(watchdog), words_(relation.words()), sides_(relation.sides()), scratch_(words_) {
  rebuildTable();
  const int tiles = static_cast<int>(relation.tiles());
  idOf(scratch_);
  std::vector<Word> every(words_);
  for (int tile = 0; tile < tiles; ++tile) {
    setBit(every.data(), tile);
    setBit(scratch_.data(), tile);
    idOf(scratch_);
    clearBit(scratch_.data(), tile);
  }
  all_ = idOf(every);
  for (int tile = 0; tile < tiles; ++tile) {
    for (std::size_t side = 0; side < sides_; ++side) {
      const Id partners = idOf(relation.partners(tile, side));
      besides_[only(tile) * sides_ + side] = partners;
    }
  }
  lasting_ = static_cast<Id>(counts_.size());
  filledWords_.resize(lasting_);
  gatheredIn_.resize(lasting_);
  for (Id set = 0; set < lasting_; ++set) {
    for (std::size_t word = 0; word < words_; ++word) {
      if (bitsOf(set)[word] != 0) filledWords_[set].push_back(static_cast<std::uint16_t>(word));
    }
  }
  room_ = lasting_ + bytesBetweenSweeps / bytesPerSet();
}

TileSets::Id& TileSets::slotOf(std::span<const Word> tiles) {
  const std::uint32_t hash = hashOf(tiles);
  for (std::size_t place = hash;; ++place) {
    Slot& slot = table_[place & (table_.size() - 1)];
    if (slot.set == unknown) slot.hash = hash;
    if (slot.hash == hash && (slot.set == unknown || std::ranges::equal(bitsOf(slot.set), tiles))) return slot.set;
  }
}

void TileSets::rebuildTable() {
  constexpr std::size_t fewestSlots = 1 << 12;
  constexpr std::size_t mostMeetings = 1 << 19;
  table_.assign(std::bit_ceil(std::max(4 * counts_.size(), fewestSlots)), {});
  for (Id set = 0; set < counts_.size(); ++set) {
    if (counts_[set] >= 0) slotOf(bitsOf(set)) = set;
  }
  meetings_.assign(std::min(4 * table_.size(), mostMeetings), {});
  meetingShift_ = 32 - std::countr_zero(meetings_.size());
}

TileSets::Id TileSets::idOf(std::span<const Word> tiles) {
  watchdog_.spend(words_);
  Id& slot = slotOf(tiles);
  if (slot != unknown) return slot;
  if (free_.empty()) {
    if (counts_.size() * bytesPerSet() > limits::workingBytes) throw std::bad_alloc();
    free_.push_back(static_cast<Id>(counts_.size()));
    counts_.push_back(0);
    widers_.push_back(none);
    bits_.resize(counts_.size() * words_);
    besides_.resize(counts_.size() * sides_, unknown);
  }
  const Id set = slot = free_.back();
  free_.pop_back();
  std::ranges::copy(tiles, &bits_[set * words_]);
  counts_[set] = 0;
  for (const Word word : tiles) counts_[set] += std::popcount(word);
  if (2 * counts_.size() > table_.size()) rebuildTable();
  return set;
}

bool TileSets::meets(Id set, std::span<const Word> tiles) const {
  return !std::ranges::equal(bitsOf(set), tiles, [](Word one, Word other) { return (one & other) == 0; });
}

int TileSets::pick(Id set, SideRandom& random) const {
  const auto forEachTile = [&](const auto& visit) { forEachBit(bitsOf(set).data(), {0, words_}, visit); };
  double total = 0;
  forEachTile([&](int tile) { total += weights_[tile]; });
  double rest = random.real() * total;
  int picked = -1;
  forEachTile([&](int tile) {
    if (picked < 0 || (rest >= 0 && weights_[tile] > 0)) picked = tile;
    rest -= weights_[tile];
  });
  return picked;
}

TileSets::Id TileSets::without(Id set, int tile) {
  std::ranges::copy(bitsOf(set), scratch_.begin());
  clearBit(scratch_.data(), tile);
  return narrowed(set);
}

TileSets::Id TileSets::intersect(Id one, Id other) {
  if (counts_[one] == 1) return has(other, tileIn(one)) ? one : none;
  std::ranges::transform(bitsOf(one), bitsOf(other), scratch_.begin(), std::bit_and<>());
  return std::ranges::equal(scratch_, bitsOf(one)) ? one : narrowed(one);
}

/// The set in scratch_, which lies within the other.
TileSets::Id TileSets::narrowed(Id wider) {
  const Id set = idOf(scratch_);
  if (widers_[set] == none || counts_[wider] < counts_[widers_[set]]) widers_[set] = wider;
  return set;
}

void TileSets::gatherAnew(Id set, std::size_t side) {
  watchdog_.spend(counts_[set]);
  std::ranges::fill(scratch_, 0);
  forEachBit(bitsOf(set).data(), {0, words_}, [&](int tile) {
    const Id partners = partnersOf(tile, side);
    if (std::exchange(gatheredIn_[partners], gatherings_) == gatherings_) return;
    for (const std::uint16_t word : filledWords_[partners]) scratch_[word] |= bits_[partners * words_ + word];
  });
}

/// Only the partners of the tiles that the set has lost can have lost their support.
void TileSets::gatherFromWider(Id set, std::size_t side) {
  const Id wider = widers_[set];
  const Word* const left = bitsOf(set).data();
  std::ranges::copy(bitsOf(besides_[wider * sides_ + side]), scratch_.begin());
  const auto check = [&](int partner) {
    const Id supports = partnersOf(partner, side ^ 1);
    const auto isLeft = [&](std::uint16_t word) { return (bits_[supports * words_ + word] & left[word]) != 0; };
    if (std::ranges::none_of(filledWords_[supports], isLeft)) clearBit(scratch_.data(), partner);
  };
  for (std::size_t word = 0; word < words_; ++word) {
    forEachBit(bitsOf(wider)[word] & ~left[word], [&](int bit) {
      const Id partners = partnersOf(static_cast<int>(word * wordBits) + bit, side);
      if (std::exchange(gatheredIn_[partners], gatherings_) == gatherings_) return;
      watchdog_.spend(counts_[partners]);
      for (const std::size_t filled : filledWords_[partners])
        forEachBit(bitsOf(partners).data(), {filled, filled + 1}, check);
    });
  }
}

TileSets::Id TileSets::gather(Id set, std::size_t side) {
  ++gatherings_;
  const Id wider = widers_[set];
  if (wider != none && besides_[wider * sides_ + side] != unknown &&
      3 * (counts_[wider] - counts_[set]) < counts_[set]) {
    gatherFromWider(set, side);
  } else {
    gatherAnew(set, side);
  }
  return idOf(scratch_);
}

void TileSets::keepOnly(std::initializer_list<std::span<const Id>> lists) {
  std::vector<bool> kept(counts_.size());
  std::fill_n(kept.begin(), lasting_, true);
  std::size_t uses = 0;
  for (const std::span<const Id> list : lists) {
    for (const Id set : list) kept[set] = true;
    uses += list.size();
  }
  watchdog_.spend(uses + bits_.size());
  free_.clear();
  for (Id set = 0; set < counts_.size(); ++set) {
    for (Id& partners : std::span(besides_).subspan(set * sides_, sides_)) {
      if (partners != unknown && !(kept[set] && kept[partners])) partners = unknown;
    }
    if (!kept[set] || !kept[widers_[set]]) widers_[set] = none;
    if (kept[set]) continue;
    counts_[set] = -1;
    free_.push_back(set);
  }
  rebuildTable();
  room_ = counts_.size() - free_.size() + bytesBetweenSweeps / bytesPerSet();
}

}  // namespace gridloom
