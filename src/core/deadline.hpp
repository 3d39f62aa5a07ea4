#pragma once

#include <utility>

#include "gridloom/host.hpp"

namespace gridloom {

/// The time that loading may take.
class Deadline {
 public:
  /// It is no Error, so that nothing which gathers those goes on after it.
  struct Passed {
    double seconds;
  };

  Deadline() = default;
  /// With 0 seconds it never passes, and the clock is not read.
  Deadline(double seconds, Clock clock)
      : seconds_(seconds), clock_(std::move(clock)), start_(seconds > 0 ? clock_() : 0) {}

  /// Throws Passed.
  void check() const {
    if (seconds_ > 0 && clock_() - start_ > seconds_) throw Passed{seconds_};
  }

 private:
  double seconds_ = 0;
  Clock clock_;
  double start_ = 0;
};

}  // namespace gridloom
