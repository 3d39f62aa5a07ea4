#pragma once

#include <functional>

#include "gridloom/run.hpp"

namespace gridloom {

struct Facts;

/// Thrown by an expression or a node to end a run as failed.
struct RunFailure {
  Cause cause;
  Diagnostic reason;
  bool worthRetrying = true;
};

/// A compiled expression. It may throw Error, as for a division by zero.
using Formula = std::function<double(Facts&)>;

inline Formula constantFormula(double value) {
  return [value](Facts&) { return value; };
}

}  // namespace gridloom
