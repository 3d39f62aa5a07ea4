#include "generators/layers/scatter.hpp"

#include <algorithm>
#include <cmath>

#include "core/grid/side_random.hpp"

namespace gridloom {
namespace {

std::uint64_t randomBitsAt(std::uint32_t seed, std::uint64_t place) {
  return SideRandom::mixed((place + 1) * 0x9E3779B97F4A7C15 + seed * 0xD6E8FEB86659FD93);
}

std::int64_t cellOf(float coordinate) {
  const auto towardsZero = static_cast<std::int64_t>(std::clamp(coordinate, -1e9F, 1e9F));
  return towardsZero - (static_cast<float>(towardsZero) > coordinate ? 1 : 0);
}

}  // namespace

float fractionAt(std::uint32_t seed, std::uint64_t place) {
  return static_cast<float>(static_cast<std::int32_t>(randomBitsAt(seed, place) >> 40)) * 0x1p-24F;
}

Scatter::Scatter(std::uint32_t seed, double spacing)
    : seed_(seed),
      spacing_(spacing),
      side_(static_cast<std::int64_t>(std::ceil(spacing))),
      candidate_(candidateOf(0, 0)) {}

float Scatter::operator()(float x, float y) {
  const std::int64_t column = cellOf(x);
  const std::int64_t row = cellOf(y);
  if (column < left_ || column >= left_ + side_ || row < top_ || row >= top_ + side_) {
    const auto corner = [&](std::int64_t at) { return at - (at % side_ + (at % side_ < 0 ? side_ : 0)); };
    left_ = column == left_ + side_ ? column : corner(column);
    if (row < top_ || row >= top_ + side_) top_ = corner(row);
    candidate_ = candidateOf(left_, top_);
  }
  return row == candidate_.y && column == candidate_.x && stands() ? 1 - fractionAt(seed_, candidate_.rank) : 0;
}

Scatter::Candidate Scatter::candidateOf(std::int64_t left, std::int64_t top) const {
  const std::uint64_t bits = randomBitsAt(seed_, static_cast<std::uint64_t>(top * (std::int64_t{1} << 32) + left));
  const auto inside = [&](int shift) { return static_cast<std::int64_t>(bits >> shift & 0xFFFF) * side_ >> 16; };
  return {left + inside(0), top + inside(16), bits};
}

bool Scatter::stands() const {
  for (const std::int64_t top : {top_ - side_, top_, top_ + side_}) {
    for (const std::int64_t left : {left_ - side_, left_, left_ + side_}) {
      const Candidate rival = candidateOf(left, top);
      const auto across = static_cast<double>(rival.x - candidate_.x);
      const auto down = static_cast<double>(rival.y - candidate_.y);
      if (rival.rank > candidate_.rank && across * across + down * down < spacing_ * spacing_) return false;
    }
  }
  return true;
}

}  // namespace gridloom
