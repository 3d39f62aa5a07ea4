#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "generators/coop/rules.hpp"

namespace gridloom::coop {

/// The floor, cut into the pieces within which no door, camera or switch cares where something stands: each floor
/// switch, and each connected part of a camera's zone or of the rest of a room.
class Patches {
 public:
  explicit Patches(const Rules& rules);

  [[nodiscard]] int count() const { return static_cast<int>(firsts_.size()); }
  /// 0 for a square that is not floor.
  [[nodiscard]] int of(Square square) const { return patches_[square]; }
  /// The square that stands for the patch.
  [[nodiscard]] Square first(int patch) const { return firsts_[patch]; }

 private:
  std::array<std::uint8_t, nowhere + 1> patches_{};
  std::vector<Square> firsts_;
};

}  // namespace gridloom::coop
