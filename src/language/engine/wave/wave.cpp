#include "language/engine/wave/wave.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "core/grid/moves.hpp"
#include "core/hash.hpp"
#include "core/maths/maths.hpp"

namespace gridloom {
namespace {

constexpr double decided = std::numeric_limits<double>::infinity();
constexpr std::uint8_t queuedMark = 1;
constexpr std::uint8_t touchedMark = 2;
constexpr std::size_t cacheSlots = 4096;

}  // namespace

Wave::Wave(Size size, const TileRelation& relation, std::span<const double> weights, WaveOptions options,
           Watchdog& watchdog)
    : relation_(relation),
      weights_(weights),
      shannon_(options.shannon),
      watchdog_(watchdog),
      supported_(relation.sides() * relation.words()) {
  const auto cells = static_cast<std::size_t>(size.volume());
  const std::vector<Point> steps = moves({}, relation.sides() == 4);
  int* neighbour = neighbours_.room(cells * steps.size());
  forEachPoint(size, [&](Point at) {
    for (const Point step : steps) {
      *neighbour++ = options.periodic || contains(size, at + step) ? indexOf(wrapped(at + step, size), size) : noCell;
    }
  });
  neighbours_.endAt(neighbour);
  if (shannon_) {
    for (const double weight : weights) weightLogWeights_.push_back(weight > 0 ? weight * maths::log(weight) : 0);
    cachedSets_ = Buffer<Word>::zeroed(cacheSlots * relation.words());
    cachedEntropies_.resize(cacheSlots);
  }

  std::vector<Word> all(relation.words());
  for (std::size_t tile = 0; tile < relation.tiles(); ++tile) setBit(all.data(), tile);
  state_.sets.room(cells * all.size());
  for (std::size_t cell = 0; cell < cells; ++cell) state_.sets.append(all);
  const double entropy = entropyOf(all);
  state_.entropies.assign(cells, entropy);
  state_.leastOfGroup.assign((cells + groupCells - 1) / groupCells, entropy);
  decidedAt_.assign(cells, 0);
  marks_.assign(cells, 0);
}

void Wave::enqueue(int cell) {
  if ((marks_[cell] & queuedMark) == 0) queue_.push(cell);
  if ((marks_[cell] & touchedMark) == 0) touched_.push(cell);
  marks_[cell] = queuedMark | touchedMark;
}

void Wave::restrict(int cell, std::span<const Word> allowed) {
  std::ranges::copy(allowed, setOf(cell).begin());
  enqueue(cell);
}

bool Wave::start() {
  const auto empty = [&](int cell) { return std::ranges::all_of(setOf(cell), std::logical_not<>()); };
  if (std::ranges::any_of(touched_, empty) || !propagate()) return false;
  updateEntropies(0);
  started_.sets.assign(state_.sets);
  started_.entropies.assign(state_.entropies);
  started_.leastOfGroup.assign(state_.leastOfGroup);
  return true;
}

std::optional<int> Wave::collapse(Random& random) {
  for (int observations = 0;; ++observations) {
    watchdog_.spend(state_.leastOfGroup.size());
    const int cell = chooseCell(random);
    if (cell == noCell) return observations;
    observe(cell, random);
    if (!propagate()) break;
    updateEntropies(observations + 1);
  }
  state_.sets.assign(started_.sets);
  state_.entropies.assign(started_.entropies);
  state_.leastOfGroup.assign(started_.leastOfGroup);
  std::ranges::fill(marks_, 0);
  touched_.clear();
  queue_.clear();
  return std::nullopt;
}

bool Wave::propagate() {
  const bool flat = relation_.sides() == 4;
  switch (relation_.words()) {
    case 1:
      return flat ? propagateWith<1, 4>() : propagateWith<1, 6>();
    case 2:
      return flat ? propagateWith<2, 4>() : propagateWith<2, 6>();
    default:
      return flat ? propagateWith<0, 4>() : propagateWith<0, 6>();
  }
}

/// Words is 0 where it is too many to keep in registers.
template <std::size_t Words, std::size_t Sides>
bool Wave::propagateWith() {
  const std::size_t words = Words != 0 ? Words : relation_.words();
  std::array<Word, Words * Sides> inRegisters{};
  const std::span<Word, Words != 0 ? Words * Sides : std::dynamic_extent> supported(
      Words != 0 ? inRegisters.data() : supported_.data(), words * Sides);
  Word* const sets = state_.sets.data();
  // NOLINTNEXTLINE(modernize-loop-convert): the queue grows meanwhile
  for (std::size_t next = 0; next < queue_.size(); ++next) {
    const int cell = queue_[next];
    marks_[cell] = touchedMark;
    relation_.support({sets + cell * words, words}, supported);
    for (std::size_t side = 0; side < Sides; ++side) {
      const int neighbour = neighbours_[cell * Sides + side];
      if (neighbour == noCell) continue;
      Word lost = 0;
      Word left = 0;
      for (std::size_t word = 0; word < words; ++word) {
        Word& tiles = sets[neighbour * words + word];
        lost |= tiles & ~supported[side * words + word];
        left |= tiles &= supported[side * words + word];
      }
      if (lost == 0) continue;
      if (left == 0) return false;
      enqueue(neighbour);
    }
    watchdog_.spend(words);
  }
  queue_.clear();
  return true;
}

void Wave::updateEntropies(int observation) {
  for (const int cell : touched_) {
    marks_[cell] = 0;
    decidedAt_[cell] = observation;
    const double entropy = entropyOf(setOf(cell));
    const double old = std::exchange(state_.entropies[cell], entropy);
    double& least = state_.leastOfGroup[cell / groupCells];
    if (entropy <= least) {
      least = entropy;
    } else if (old == least) {
      const std::span rest = std::span(state_.entropies).subspan(cell / groupCells * groupCells);
      least = std::ranges::min(rest.first(std::min(groupCells, rest.size())));
    }
  }
  touched_.clear();
}

double Wave::entropyOf(std::span<const Word> set) {
  int count = 0;
  for (const Word word : set) count += std::popcount(word);
  if (count <= 1) return decided;
  if (!shannon_) return count;

  const std::size_t slot = hashOf(set) % cacheSlots;
  Word* const cachedSet = &cachedSets_[slot * set.size()];
  if (!std::equal(set.begin(), set.end(), cachedSet)) {
    double sum = 0;
    double sumOfLogs = 0;
    forEachBit(set.data(), {0, set.size()}, [&](int tile) {
      sum += weights_[tile];
      sumOfLogs += weightLogWeights_[tile];
    });
    std::ranges::copy(set, cachedSet);
    cachedEntropies_[slot] = sum > 0 ? maths::log(sum) - sumOfLogs / sum : 0;
  }
  return cachedEntropies_[slot];
}

int Wave::chooseCell(Random& random) const {
  // Above every entropy but that of a decided cell.
  double best = std::numeric_limits<double>::max();
  int chosen = noCell;
  for (std::size_t group = 0; group < state_.leastOfGroup.size(); ++group) {
    if (state_.leastOfGroup[group] > best) continue;
    for (std::size_t cell = group * groupCells; cell < std::min((group + 1) * groupCells, state_.entropies.size());
         ++cell) {
      if (state_.entropies[cell] > best) continue;
      const double noisy = state_.entropies[cell] + 1e-6 * random.real();
      if (noisy < best) {
        best = noisy;
        chosen = static_cast<int>(cell);
      }
    }
  }
  return chosen;
}

void Wave::observe(int cell, Random& random) {
  const std::span<Word> set = setOf(cell);
  double total = 0;
  forEachBit(set.data(), {0, set.size()}, [&](int tile) { total += weights_[tile]; });
  const double target = random.real() * total;
  double sum = 0;
  std::optional<int> kept;
  forEachBit(set.data(), {0, set.size()}, [&](int tile) {
    sum += weights_[tile];
    if (!kept && sum >= target) kept = tile;
  });
  const int tile = kept.value_or(tileOf(cell));
  std::ranges::fill(set, 0);
  setBit(set.data(), tile);
  enqueue(cell);
}

int Wave::tileOf(int cell) const {
  const Word* const set = &state_.sets[cell * relation_.words()];
  const Word* const word = std::find_if(set, set + relation_.words(), [](Word bits) { return bits != 0; });
  return static_cast<int>((word - set) * wordBits) + std::countr_zero(*word);
}

}  // namespace gridloom
