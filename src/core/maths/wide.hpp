#pragma once

#include <cfloat>

namespace gridloom::maths {

static_assert(FLT_EVAL_METHOD == 0, "each operation must round to its type: on 32-bit x86, compile for SSE2");

/// A number of about 106 bits, as the sum of two doubles.
struct Wide {
  double high = 0;
  double low = 0;
};

/// Exact, if `larger` is 0 or no nearer to it than `smaller`.
constexpr Wide orderedSum(double larger, double smaller) {
  const double sum = larger + smaller;
  return {sum, smaller - (sum - larger)};
}

constexpr Wide exactSum(double a, double b) {
  const double sum = a + b;
  const double ofB = sum - a;
  return {sum, (a - (sum - ofB)) + (b - ofB)};
}

/// Two parts of 26 bits each, so that a product of parts is exact.
constexpr Wide halves(double x) {
  const double scaled = x * (0x1p27 + 1);
  const double high = scaled - (scaled - x);
  return {high, x - high};
}

constexpr Wide exactProduct(double a, double b) {
  const Wide x = halves(a);
  const Wide y = halves(b);
  return {a * b, x.high * y.high - a * b + x.high * y.low + x.low * y.high + x.low * y.low};
}

constexpr Wide operator-(Wide a) { return {-a.high, -a.low}; }

constexpr Wide operator+(Wide a, Wide b) {
  const Wide sum = exactSum(a.high, b.high);
  return orderedSum(sum.high, sum.low + (a.low + b.low));
}

constexpr Wide operator*(Wide a, Wide b) {
  const Wide product = exactProduct(a.high, b.high);
  return orderedSum(product.high, product.low + (a.high * b.low + a.low * b.high));
}

constexpr Wide operator/(Wide a, Wide b) {
  const double first = a.high / b.high;
  return orderedSum(first, (a + -(b * Wide{first})).high / b.high);
}

/// Added to a number below 2^51, this rounds it to a whole one, which the low bits of the sum then hold.
constexpr double rounder = 0x1.8p52;

}  // namespace gridloom::maths
