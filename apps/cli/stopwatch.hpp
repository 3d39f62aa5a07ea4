#pragma once

#include "gridloom/host.hpp"

namespace gridloom::cli {

/// Measures the time since it was made.
class Stopwatch {
 public:
  [[nodiscard]] double milliseconds() const { return 1000 * (systemClock() - start_); }

 private:
  double start_ = systemClock();
};

}  // namespace gridloom::cli
