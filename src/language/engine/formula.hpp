#pragma once

#include <functional>

namespace gridloom {

struct Context;

/// A compiled expression. It may throw Error, as for a division by zero.
using Formula = std::function<double(Context&)>;

inline Formula constantFormula(double value) {
  return [value](Context&) { return value; };
}

}  // namespace gridloom
