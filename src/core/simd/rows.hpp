// What the kernels on rows of numbers work with.
//
// They use only operations that IEEE 754 defines to the last bit, and none that is fused. Where an argument that
// matters is not finite, neither is the result. So a fault shows at the end, unless a condition has left it out.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

namespace gridloom::simd {

/// Long enough to hide the cost of a call, and short enough that an expression's rows stay in the first-level cache.
constexpr std::size_t rowCells = 256;
/// A number for each of some cells that follow each other in scan order.
using Row = std::array<float, rowCells>;
using RowArguments = std::span<const Row* const>;

/// Those that the table in expressions/arithmetic.cpp names, `choice(test, a, b)`, and `ramp(a, b, x)`: smoothstep
/// without the curve.
enum class RowOperation {
  add,
  subtract,
  multiply,
  divide,
  remainder,
  equal,
  unequal,
  less,
  atMost,
  greater,
  atLeast,
  negation,
  choice,
  min,
  max,
  clamp,
  abs,
  floor,
  ceil,
  round,
  sqrt,
  lerp,
  ramp,
  smoothstep,
};

/// A random function of position, with features about 1 apart. docs/layers.md describes each.
struct Noise {
  enum class Kind {
    plain,    ///< Of x, y and perhaps z.
    fractal,  ///< Of x, y and the gain.
    ridges,   ///< Likewise.
    zones,    ///< Of x and y.
    peaks,    ///< Of x, y and the share.
  };

  Kind kind = Kind::plain;
  std::uint32_t seed = 0;
  int octaves = 1;
};

}  // namespace gridloom::simd
