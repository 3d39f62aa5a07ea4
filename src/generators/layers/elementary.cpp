#include "generators/layers/elementary.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace gridloom::elementary {
namespace {

using std::numbers::ln2;
using std::numbers::pi;

constexpr double undefined = std::numeric_limits<double>::quiet_NaN();

double sinOfHalfTurns(double halfTurns) {
  const double whole = std::floor(halfTurns + 0.5);
  const double x = (halfTurns - whole) * pi;
  double sum = 1;
  for (int n = 14; n > 0; n -= 2) sum = 1 - sum * (x * x * (1.0 / (n * (n + 1))));
  return whole == 2 * std::floor(whole / 2) ? x * sum : -x * sum;
}

double wholePower(double base, unsigned exponent) {
  double power = 1;
  for (; exponent > 0; exponent /= 2, base *= base) power *= exponent % 2 == 1 ? base : 1;
  return power;
}

}  // namespace

double exp(double x) {
  x = std::clamp(x, -200.0, 200.0);  // Well beyond what a float can hold.
  const double doublings = std::floor(x / ln2 + 0.5);
  const double rest = x - doublings * ln2;
  double sum = 1;
  for (int n = 10; n > 0; --n) sum = 1 + sum * (rest * (1.0 / n));
  return std::ldexp(sum, static_cast<int>(doublings));
}

double log(double x) {
  if (x <= 0) return undefined;
  int doublings = 0;
  std::frexp(x / std::numbers::sqrt2, &doublings);
  const double nearOne = std::ldexp(x, -doublings);
  const double ratio = (nearOne - 1) / (nearOne + 1);
  double sum = 0;
  for (int n = 15; n > 0; n -= 2) sum = 1.0 / n + sum * (ratio * ratio);
  return 2 * ratio * sum + doublings * ln2;
}

double pow(double base, double exponent) {
  if (exponent == std::floor(exponent)) {
    constexpr double largestEven = 4e9;  // A float this large is even, and takes any base but 1 out of range.
    const double power = wholePower(base, static_cast<unsigned>(std::min(std::abs(exponent), largestEven)));
    return exponent < 0 ? 1 / power : power;
  }
  if (base <= 0) return base == 0 && exponent > 0 ? 0 : undefined;
  return exp(exponent * log(base));
}

double sin(double x) { return sinOfHalfTurns(x / pi); }

double cos(double x) { return sinOfHalfTurns(x / pi + 0.5); }

}  // namespace gridloom::elementary
