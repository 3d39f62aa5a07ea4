// Sine and cosine. An angle is a whole number of notches, 256 to the circle, and a small rest. A table has the sines of
// the notches, and a short Taylor series those of the rest. Tested in maths_test.cpp.
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numbers>

#include "core/maths/maths.hpp"
#include "core/maths/wide.hpp"

namespace gridloom::maths {
namespace {

constexpr std::size_t circle = 256;
constexpr std::size_t quarter = circle / 4;
constexpr Wide notch = Wide{std::numbers::pi, 0x1.1a62633145c07p-53} / Wide{circle / 2.0};

/// 1 / (2 pi) in binary, with 128 bits before the point. Pi is 16 atan(1/5) - 4 atan(1/239), summed in long integers.
constexpr auto circlesPerRadian = std::to_array<std::uint64_t>({0,
                                                                0,
                                                                0x28BE60DB9391054A,
                                                                0x7F09D5F47D4D3770,
                                                                0x36D8A5664F10E410,
                                                                0x7F9458EAF7AEF158,
                                                                0x6DC91B8E909374B8,
                                                                0x01924BBA82746487,
                                                                0x3F877AC72C4A69CF,
                                                                0xBA208D7D4BAED121,
                                                                0x3A671C09AD17DF90,
                                                                0x4E64758E60D4CE7D,
                                                                0x272117E2EF7E4A0E,
                                                                0xC7FE25FFF7816603,
                                                                0xFBCBC462D6829B47,
                                                                0xDB4D9FB3C9F2C26D,
                                                                0xD3D18FD9A797FA8B,
                                                                0x5D49EEB1FAF97C5E,
                                                                0xCF41CE7DE294A4BA,
                                                                0x9AFED7EC47E35742,
                                                                0x1580CC11BF1EDAEA});

/// Each follows from the two before it: sin(a + b) = 2 cos(b) sin(a) - sin(a - b).
constexpr auto sines = [] {
  Wide sine{1};
  Wide cosine{1};
  for (int n = 16; n > 0; n -= 2) {
    sine = Wide{1} + -(sine * notch * notch / Wide{n * (n + 1.0)});
    cosine = Wide{1} + -(cosine * notch * notch / Wide{n * (n - 1.0)});
  }
  std::array<Wide, circle> table{Wide{}, sine * notch};
  for (std::size_t i = 2; i <= quarter; ++i) table[i] = Wide{2} * cosine * table[i - 1] + -table[i - 2];
  for (std::size_t i = quarter + 1; i < circle; ++i) {
    table[i] = i <= circle / 2 ? table[circle / 2 - i] : -table[i - circle / 2];
  }
  return table;
}();

struct Angle {
  std::size_t notches = 0;
  Wide rest;
};

/// Long multiplication by 1 / (2 pi), without the bits that give only whole circles. For radians from 2^-7 on.
Angle exactAngle(double radians) {
  constexpr int digitBits = 28;
  constexpr std::uint64_t digitMask = (1 << digitBits) - 1;
  int exponent = 0;
  const auto whole = static_cast<std::uint64_t>(std::frexp(radians, &exponent) * 0x1p53);
  const auto factorDigit = [first = 128 + exponent - 53](int place) {
    const int bit = first + place * digitBits;
    const std::uint64_t bits =
        circlesPerRadian[bit / 64] << bit % 64 | circlesPerRadian[bit / 64 + 1] >> 1 >> (63 - bit % 64);
    return bits >> (64 - digitBits);
  };
  std::array<std::uint64_t, 6> digits{};
  std::uint64_t carry = 0;
  for (int place = digits.size() - 1; place >= 0; --place, carry >>= digitBits) {
    carry += (whole & digitMask) * factorDigit(place) + (whole >> digitBits) * factorDigit(place + 1);
    digits[place] = carry & digitMask;
  }
  const std::size_t notches = (digits[0] * circle + digitMask / 2) >> digitBits;
  Wide rest{-static_cast<double>(notches)};
  double unit = circle;
  for (const std::uint64_t digit : digits) rest = rest + Wide{static_cast<double>(digit) * (unit /= 1 << digitBits)};
  return {notches, rest * notch};
}

Angle angleOf(double radians) {
  constexpr Wide parts = halves(notch.high);
  const double notches = radians * (1 / notch.high) + rounder - rounder;
  Wide rest = exactSum(radians - notches * parts.high, -notches * parts.low);
  rest = orderedSum(rest.high, rest.low - notches * notch.low);
  // Else the products were not exact, or so much has cancelled that pi needs more bits.
  if (radians < 0x1p21 && std::abs(rest.high) >= radians * 0x1p-38) return {static_cast<std::size_t>(notches), rest};
  return exactAngle(radians);
}

/// For radians that are not negative.
double shiftedSine(double radians, std::size_t notchesAhead) {
  if (!std::isfinite(radians)) return std::numeric_limits<double>::quiet_NaN();
  const auto [notches, rest] = angleOf(radians);
  const Wide& sine = sines[(notches + notchesAhead) % circle];
  const Wide& cosine = sines[(notches + notchesAhead + quarter) % circle];
  const double r = rest.high;
  const double square = r * r;
  const double sineBeyondR = rest.low - r * square * (1.0 / 6 - square * (1.0 / 120 - square * (1.0 / 5040)));
  const double cosineBelowOne = square * (1.0 / 2 - square * (1.0 / 24 - square * (1.0 / 720))) + r * rest.low;
  const Wide slope = exactProduct(cosine.high, r);
  const Wide line = orderedSum(sine.high, slope.high);
  const double lows = line.low + slope.low + sine.low + cosine.low * r;
  return line.high + (lows + cosine.high * sineBeyondR - sine.high * cosineBelowOne);
}

}  // namespace

double sin(double x) { return std::copysign(1.0, x) * shiftedSine(std::abs(x), 0); }

double cos(double x) { return shiftedSine(std::abs(x), quarter); }

}  // namespace gridloom::maths
