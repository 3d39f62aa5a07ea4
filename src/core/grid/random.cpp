#include "core/grid/random.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>

#include "core/simd/kernels.hpp"

namespace gridloom {
namespace {

/// The difference in wrapping 32-bit arithmetic, plus the modulus if that is negative.
std::int32_t liftedDifference(std::int32_t left, std::int32_t right) {
  const auto difference = static_cast<std::int32_t>(std::int64_t{left} - right);
  return difference < 0 ? difference + Random::modulus : difference;
}

}  // namespace

Random::Random(std::int32_t seed) {
  std::fill(draws_.end() - history, draws_.end(), 0);
  std::int32_t* const table = &draws_[draws_.size() - 56];  // Numbered from 1, as the 55 latest draws.
  std::int32_t older = 161803398 - (seed == std::numeric_limits<std::int32_t>::min() ? modulus : std::abs(seed));
  std::int32_t newer = 1;
  table[55] = older;
  for (int i = 1; i < 55; ++i) {
    table[21 * i % 55] = newer;
    older = std::exchange(newer, liftedDifference(older, newer));
  }
  for (int pass = 0; pass < 4; ++pass) {
    for (int i = 1; i <= 55; ++i) table[i] = liftedDifference(table[i], table[1 + (i + 30) % 55]);
  }
}

std::int32_t Random::greatestDrawWithin(double probability) {
  auto draw = static_cast<std::int32_t>(std::clamp(probability * modulus + 2, 0.0, 1.0 * modulus));
  while (draw >= 0 && realOf(draw) > probability) --draw;
  return draw;
}

void Random::refill() {
  std::copy(draws_.end() - history, draws_.end(), draws_.begin());
  simd::kernels().extendDraws(&draws_[history], batch);
  position_ = history;
  hasDrawn_ = true;
}

std::span<const std::int32_t> Random::take(std::size_t wanted) {
  if (position_ == draws_.size()) refill();
  const std::span<const std::int32_t> taken(&draws_[position_], std::min(wanted, draws_.size() - position_));
  position_ += taken.size();
  return taken;
}

void Random::skip(std::size_t count) {
  while (count > 0) count -= take(count).size();
}

void Random::sample(std::size_t count, std::int32_t most, Buffer<std::int32_t>& ranks, Buffer<std::int32_t>* draws) {
  ranks.clear();
  if (draws != nullptr) draws->clear();
  for (std::size_t made = 0; made < count;) {
    const auto taken = take(count - made);
    std::int32_t* const room = ranks.room(taken.size());
    const std::span found(room, simd::kernels().findAtMost(taken, most, room));
    for (std::int32_t& index : found) {
      if (draws != nullptr) draws->push(taken[index]);
      index += static_cast<std::int32_t>(made);
    }
    ranks.endAt(room + found.size());
    made += taken.size();
  }
}

}  // namespace gridloom
