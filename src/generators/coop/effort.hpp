#pragma once

#include <cstddef>

#include "core/watchdog.hpp"

namespace gridloom::coop {

/// A budget of work in the watchdog's units, so that where a search gives up does not depend on the machine.
class Effort {
 public:
  /// Some seconds.
  static constexpr std::size_t usualBudget = 600'000'000;

  explicit Effort(Watchdog& watchdog, std::size_t budget = usualBudget) : watchdog_(watchdog), budget_(budget) {}

  void spend(std::size_t work) {
    spent_ += work;
    watchdog_.spend(work);
  }
  [[nodiscard]] std::size_t spent() const { return spent_; }
  [[nodiscard]] bool usedUp() const { return spent_ >= budget_; }

 private:
  Watchdog& watchdog_;
  std::size_t budget_;
  std::size_t spent_ = 0;
};

}  // namespace gridloom::coop
