// Exponentials and logarithms. A table takes the argument to within 2^-8 of where a short Taylor series is good to
// about 68 bits, and the result is rounded once. The compiler works out the tables. Tested in maths_test.cpp.
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>

#include "core/maths/maths.hpp"
#include "core/maths/wide.hpp"

namespace gridloom::maths {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double undefined = std::numeric_limits<double>::quiet_NaN();
constexpr int fractionBits = 52;
constexpr int exponentBias = 1023;
constexpr std::uint64_t leadingBit = std::uint64_t{1} << fractionBits;
constexpr int octaveBits = 8;
constexpr int octave = 1 << octaveBits;  ///< The entries of a table from one power of 2 to the next.

/// ln(512 / (512 - i)). Each is the last plus ln((n + 1) / n), which is 2 atanh(1 / (2n + 1)).
constexpr auto logarithms = [] {
  std::array<Wide, octave + 1> table{};
  for (int i = 1; i <= octave; ++i) {
    const double odd = 2 * (2 * octave - i) + 1;
    const double square = odd * odd;
    const double rest = 2 / (odd * square * square) * (1.0 / 5 + (1.0 / 7 + 1 / (9 * square)) / square);
    table[i] = table[i - 1] + Wide{6 * square + 2} / Wide{3 * odd * square} + Wide{rest};
  }
  return table;
}();

/// The same number with a multiple of 2^-33 as its high part, so that whole multiples and sums of such are exact.
constexpr Wide coarse(Wide x) {
  const double high = (x.high * 0x1p33 + rounder - rounder) * 0x1p-33;
  return {high, x.high - high + x.low};
}

constexpr Wide ln2 = coarse(logarithms[octave]);

/// 2^(i / 256).
constexpr auto octavePowers = [] {
  Wide ratio{1};
  for (int n = 10; n > 0; --n) ratio = Wide{1} + ratio * logarithms[octave] / Wide{1.0 * octave * n};
  std::array<Wide, octave> table{Wide{1}};
  for (int i = 1; i < octave; ++i) table[i] = table[i - 1] * ratio;
  return table;
}();

struct Reciprocal {
  std::int64_t in512ths = 0;
  Wide logarithm;  ///< Of what it is the exact reciprocal of.
};

/// Roughly those of 1 + i / 256. They have so few bits that a product with one fits an integer.
constexpr auto reciprocals = [] {
  std::array<Reciprocal, octave + 1> table{};
  for (int i = 0; i <= octave; ++i) {
    const int nearest = (4 * octave * octave / (octave + i) + 1) / 2;
    table[i] = {nearest, coarse(logarithms[2 * octave - nearest])};
  }
  return table;
}();

double powerOfTwo(std::int64_t exponent) { return std::bit_cast<double>((exponent + exponentBias) << fractionBits); }

/// The first 26 bits. Unlike halves(), it cannot overflow.
double leadingHalf(double x) {
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(x) & ~std::uint64_t{0} << 27);
}

/// x * 2^doublings for an x near 1, rounded once although it may be too large or too small for all of a double's bits.
double scaledToExtreme(Wide x, std::int64_t doublings) {
  if (doublings > 0) return (x.high + x.low) * powerOfTwo(doublings - 64) * 0x1p64;
  constexpr double leastNormal = std::numeric_limits<double>::min();
  const double scale = powerOfTwo(doublings + exponentBias - 1);
  if ((x.high + x.low) * scale >= 1) return (x.high + x.low) * scale * leastNormal;
  // The doubles from 1 to 2 are as evenly spaced as those below the least normal one.
  const Wide raised = exactSum(1, x.high * scale);
  return (raised.high + (raised.low + x.low * scale) - 1) * leastNormal;
}

/// Within 746 of 0.
inline double boundedExp(Wide x) {
  const double rounded = x.high * (octave / logarithms[octave].high) + rounder;
  const std::int64_t entry = std::bit_cast<std::int64_t>(rounded) - std::bit_cast<std::int64_t>(rounder);
  const double whole = rounded - rounder;
  const double r = (x.high - whole * (ln2.high / octave)) + (x.low - whole * (ln2.low / octave));
  const double square = r * r;
  const double series = r + square * ((1.0 / 2 + r * (1.0 / 6)) + square * (1.0 / 24 + r * (1.0 / 120)));
  const Wide& power = octavePowers[entry & (octave - 1)];
  const Wide result{power.high, power.low + power.high * series};
  const std::int64_t doublings = entry >> octaveBits;
  if (doublings < -1021 || doublings > 1023) return scaledToExtreme(result, doublings);
  return (result.high + result.low) * powerOfTwo(doublings);
}

inline double wideExp(Wide x) {
  if (std::abs(x.high) < 746) return boundedExp(x);
  if (std::isnan(x.high)) return undefined;
  return x.high > 0 ? infinity : 0;
}

bool hasLogarithm(double x) { return x > 0 && x < infinity; }

/// The logarithm of the other numbers.
double specialLog(double x) {
  if (x == 0) return -infinity;
  return x > 0 ? infinity : undefined;
}

inline Wide wideLog(double x) {
  auto bits = std::bit_cast<std::int64_t>(x);
  if (bits >> fractionBits == 0) [[unlikely]] {
    bits = std::bit_cast<std::int64_t>(x * 0x1p64) - (std::int64_t{64} << fractionBits);
  }
  const auto doublings = static_cast<double>((bits >> fractionBits) - exponentBias);
  const std::int64_t fraction = bits & (leadingBit - 1);
  const Reciprocal& reciprocal = reciprocals[((fraction >> (fractionBits - octaveBits - 1)) + 1) >> 1];
  // x is 2^doublings * (1 + z) / reciprocal, exactly.
  const std::int64_t excess = (fraction + leadingBit) * reciprocal.in512ths - (leadingBit << 9);
  const double z = static_cast<double>(excess) * 0x1p-61;
  const double square = z * z;
  const double head = leadingHalf(z);
  const Wide linear = orderedSum(doublings * ln2.high + reciprocal.logarithm.high, z);
  const Wide quadratic = orderedSum(linear.high, -0.5 * head * head);
  const double series = (1.0 / 3 - z * (1.0 / 4)) + square * ((1.0 / 5 - z * (1.0 / 6)) + square * (1.0 / 7 - z / 8));
  const double rest = square * z * series - 0.5 * (z - head) * (z + head);
  return {quadratic.high, (doublings * ln2.low + reciprocal.logarithm.low) + (linear.low + quadratic.low) + rest};
}

/// For a base that has no logarithm, or an exponent that is not finite.
double specialPow(double base, double exponent) {
  if (exponent == 0 || base == 1) return 1;
  if (std::isnan(base) || std::isnan(exponent)) return undefined;
  const double size = std::abs(base);
  const bool whole = exponent == std::floor(exponent);
  const double sign = std::signbit(base) && whole && exponent / 2 != std::floor(exponent / 2) ? -1 : 1;
  if (hasLogarithm(size) && std::isfinite(exponent)) return whole ? sign * pow(size, exponent) : undefined;
  if (size == 1) return 1;
  return sign * ((size > 1) == (exponent > 0) ? infinity : 0);
}

}  // namespace

double exp(double x) { return wideExp({x}); }

double log(double x) {
  if (!hasLogarithm(x)) return specialLog(x);
  const Wide logarithm = wideLog(x);
  return logarithm.high + logarithm.low;
}

double log10(double x) {
  if (!hasLogarithm(x)) return specialLog(x);
  // 10 is 2^3 * (512 / 256) / (512 / 320).
  constexpr Wide perLn10 = Wide{1} / (Wide{4} * logarithms[octave] + -logarithms[2 * octave - 320]);
  const Wide logarithm = wideLog(x);
  return (exactSum(logarithm.high, logarithm.low) * perLn10).high;
}

double pow(double base, double exponent) {
  if (exponent == 1) return base;
  if (!hasLogarithm(base) || !std::isfinite(exponent)) return specialPow(base, exponent);
  const Wide logarithm = wideLog(base);
  const double head = leadingHalf(logarithm.high + logarithm.low);
  const double factor = leadingHalf(exponent);
  return wideExp({factor * head, (exponent - factor) * head + exponent * (logarithm.high - head + logarithm.low)});
}

}  // namespace gridloom::maths
