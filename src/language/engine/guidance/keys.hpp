#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <optional>

#include "core/maths/maths.hpp"

namespace gridloom {

/// Turns the costs of one call's matches, each with a random draw, into keys. The greatest key is the best.
class Keys {
 public:
  explicit Keys(double temperature) : temperature_(temperature) {}

  void beginCall() {
    firstCost_.reset();
    best_ = floor;
    hopeless_ = -std::numeric_limits<double>::infinity();
  }

  double keyOf(std::int64_t cost, double draw) {
    return temperature_ > 0 ? maths::pow(draw, exponentOf(cost)) : -static_cast<double>(cost) + 0.001 * draw;
  }

  /// Whether the key is above the floor and above all those that were offered in this call.
  bool offer(std::int64_t cost, double draw) {
    // ln(draw) is at most draw - 1, which settles nearly all keys without a call of pow().
    if (temperature_ > 0 && exponentOf(cost) * (draw - 1) < hopeless_) return false;
    const double key = keyOf(cost, draw);
    if (key <= best_) return false;
    best_ = key;
    if (temperature_ > 0) hopeless_ = logarithmSurelyBelow(key);
    return true;
  }

 private:
  static constexpr double floor = -1000;

  /// A key whose logarithm is below this does not beat the given one, whatever the rounding.
  static double logarithmSurelyBelow(double key) {
    constexpr double underflowsToZero = -746;
    if (key >= 1) return std::numeric_limits<double>::infinity();
    return key > 0 ? maths::log(key) * (1 + 1e-9) : underflowsToZero;
  }

  double exponentOf(std::int64_t cost) {
    if (!firstCost_) firstCost_ = cost;
    const std::int64_t excess = cost - *firstCost_;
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
  std::optional<std::int64_t> firstCost_;
  double best_ = floor;
  double hopeless_ = 0;
  std::array<Exponent, 512> exponents_{};
};

}  // namespace gridloom
