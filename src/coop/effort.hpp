#pragma once

#include <cstdint>

#include "engine/watchdog.hpp"

namespace gridloom::coop {

/// Counts work in the watchdog's units, so that where a search gives up does not depend on the machine.
class Effort {
 public:
  explicit Effort(Watchdog& watchdog) : watchdog_(watchdog) {}

  void spend(std::size_t work) {
    spent_ += work;
    watchdog_.spend(work);
  }
  [[nodiscard]] std::uint64_t spent() const { return spent_; }

 private:
  Watchdog& watchdog_;
  std::uint64_t spent_ = 0;
};

}  // namespace gridloom::coop
