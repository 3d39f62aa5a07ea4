#include "generators/coop/patches.hpp"

#include <utility>

namespace gridloom::coop {

Patches::Patches(const Rules& rules) {
  std::array<bool, nowhere> taken{};
  std::vector<Square> pending;
  const auto take = [&](Square square) {
    if (!std::exchange(taken[square], true)) pending.push_back(square);
  };
  for (int first = 0; first < rules.squareCount(); ++first) {
    if (taken[first] || !rules.isFloor(first)) continue;
    for (take(first); !pending.empty();) {
      const Square square = pending.back();
      pending.pop_back();
      patches_[square] = count();
      for (const Way& way : rules.waysFrom(square)) {
        const bool alike = rules.cameraOver(way.to) == rules.cameraOver(square);
        if (alike && way.doors == 0 && !rules.isSwitch(square) && !rules.isSwitch(way.to)) take(way.to);
      }
    }
    firsts_.push_back(first);
  }
}

}  // namespace gridloom::coop
