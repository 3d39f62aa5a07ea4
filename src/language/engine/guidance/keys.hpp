#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>

#include "core/maths/maths.hpp"

namespace gridloom {

/// Of several, each is the greatest with a chance in proportion to its weight. It is the logarithm of draw ^ (1 /
/// weight), since that power is 0 for nearly every draw once the weight is slight.
inline double weightedDraw(double draw, double weight) {
  constexpr double belowAnyOtherDraw = 0x1p-32;
  return maths::log(std::max(draw, belowAnyOtherDraw)) / weight;
}

/// Turns the costs of one call's matches, each with a random draw, into keys. The greatest key is the best.
///
/// MarkovJunior's key is draw ^ exp(cost / temperature). That rounds to 0 or to 1 for many matches at once, and the
/// first of them then wins with every seed. Its models need just that key. But with weights, or at a temperature below
/// theirs, the key is minus the logarithm of minus its logarithm: that has the same order, and stays in range.
class Keys {
 public:
  Keys(double temperature, bool weighted)
      : temperature_(temperature),
        logarithmic_(weighted || (temperature > 0 && temperature < coldestOriginal)),
        coldness_(temperature > 1 / coldest ? 1 / temperature : coldest) {}

  void beginCall() {
    firstCost_.reset();
    best_ = logarithmic_ ? -std::numeric_limits<double>::infinity() : floor;
    hopeless_ = -std::numeric_limits<double>::infinity();
  }

  double keyOf(std::int64_t cost, double draw, double weight) {
    return logarithmic_ ? -penaltyOf(cost) - maths::log(-weightedDraw(draw, weight)) : originalKeyOf(cost, draw);
  }

  /// Whether the key is above the floor and above all those that were offered in this call.
  bool offer(std::int64_t cost, double draw, double weight) {
    if (logarithmic_) [[unlikely]] {
      return offerLogarithm(cost, draw, weight);
    }
    // ln(draw) is at most draw - 1, which settles nearly all keys without a call of pow().
    if (temperature_ > 0 && exponentOf(cost) * (draw - 1) < hopeless_) return false;
    const double key = originalKeyOf(cost, draw);
    if (key <= best_) return false;
    best_ = key;
    if (temperature_ > 0) hopeless_ = logarithmSurelyBelow(key);
    return true;
  }

 private:
  static constexpr double floor = -1000;
  static constexpr double coldestOriginal = 0.1;
  /// At this 1 / temperature, no draw or weight makes up for one step of cost.
  static constexpr double coldest = 1024;

  double originalKeyOf(std::int64_t cost, double draw) {
    return temperature_ > 0 ? maths::pow(draw, exponentOf(cost)) : -static_cast<double>(cost) + 0.001 * draw;
  }

  /// Above -ln(1 - draw), and so above what a draw adds to a key at a weight of at most 1. It settles nearly all keys
  /// without a logarithm.
  static double mostLuckOf(double draw) {
    constexpr double aboveLn2 = 0.7;
    return aboveLn2 * (1 + std::countl_zero(static_cast<std::uint32_t>((1 - draw) * 0xFFFFFFFF)));
  }

  bool offerLogarithm(std::int64_t cost, double draw, double weight) {
    if (temperature_ <= 0 && static_cast<double>(cost) > -floor) return false;
    const double luckNeeded = best_ + penaltyOf(cost);
    if (luckNeeded > mostLuckOf(1) || luckNeeded > mostLuckOf(draw)) return false;
    const double key = keyOf(cost, draw, weight);
    return key > std::exchange(best_, std::max(best_, key));
  }

  std::int64_t excessOf(std::int64_t cost) {
    if (!firstCost_) firstCost_ = cost;
    return cost - *firstCost_;
  }

  double penaltyOf(std::int64_t cost) { return static_cast<double>(excessOf(cost)) * coldness_; }

  /// A key whose logarithm is below this does not beat the given one, whatever the rounding.
  static double logarithmSurelyBelow(double key) {
    constexpr double underflowsToZero = -746;
    if (key >= 1) return std::numeric_limits<double>::infinity();
    return key > 0 ? maths::log(key) * (1 + 1e-9) : underflowsToZero;
  }

  double exponentOf(std::int64_t cost) {
    const std::int64_t excess = excessOf(cost);
    Exponent& cached = exponents_[static_cast<std::uint64_t>(excess) % exponents_.size()];
    if (cached.excess != excess) [[unlikely]] {
      cached = {excess, maths::exp(static_cast<double>(excess) / temperature_)};
    }
    return cached.value;
  }

  /// Costs are small integers, so few different exponents occur.
  struct Exponent {
    std::int64_t excess = 0;
    double value = 1;
  };

  double temperature_;
  bool logarithmic_;
  double coldness_;
  std::optional<std::int64_t> firstCost_;
  double best_ = floor;
  double hopeless_ = 0;
  std::array<Exponent, 512> exponents_{};
};

}  // namespace gridloom
