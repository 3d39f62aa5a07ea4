#include "core/maths/maths.hpp"

#include <doctest/doctest.h>

#include <bit>
#include <cmath>
#include <limits>
#include <numbers>
#include <string>
#include <vector>

#include "core/grid/side_random.hpp"

namespace gridloom {
namespace {

using DoubleLimits = std::numeric_limits<double>;

std::uint64_t bitsOf(double x) { return std::bit_cast<std::uint64_t>(std::isnan(x) ? DoubleLimits::quiet_NaN() : x); }

/// Calls `visit(name, ours, the system's long double)` on seeded arguments from every range that the code tells apart.
template <class Visit>
void sampleFunctions(const Visit& visit) {
  SideRandom random(1, "maths");
  const auto between = [&](double least, double most) { return least + (most - least) * random.real(); };
  const auto wide = [](double x) { return static_cast<long double>(x); };
  for (int i = 0; i < 10000; ++i) {
    const auto any = std::bit_cast<double>(random.next() % bitsOf(DoubleLimits::max()));
    for (const double x : {between(-1, 1), between(-746, 709)}) visit("exp", maths::exp(x), std::exp(wide(x)));
    for (const double x : {any, between(0, 1), between(0.99, 1.01), between(0, 1e-310)}) {
      visit("log", maths::log(x), std::log(wide(x)));
      visit("log10", maths::log10(x), std::log10(wide(x)));
      const double y = between(-746, 709) / maths::log(x);
      visit("pow", maths::pow(x, y), std::pow(wide(x), wide(y)));
    }
    for (const double x : {any, between(-7, 7), between(-4e6, 4e6), i * std::numbers::pi / 2}) {
      visit("sin", maths::sin(x), std::sin(wide(x)));
      visit("cos", maths::cos(x), std::cos(wide(x)));
    }
  }
}

TEST_CASE("the maths functions give the recorded bits") {
  CHECK(maths::exp(1) == std::numbers::e);
  CHECK(maths::log(10) == std::numbers::ln10);
  CHECK(maths::log10(std::numbers::e) == std::numbers::log10e);
  CHECK(maths::pow(2, 0.5) == std::numbers::sqrt2);
  CHECK(maths::sin(std::numbers::pi) == 0x1.1a62633145c07p-53);
  CHECK(maths::cos(1e22) == 0x1.0be2cef01c8f4p-1);
  std::uint64_t digest = 0;
  sampleFunctions([&](const char*, double ours, long double) { digest = SideRandom::mixed(digest + bitsOf(ours)); });
  CHECK(digest == 0xB66A61BFA3EC91BE);
}

TEST_CASE("the maths functions are all but correctly rounded" *
          doctest::skip(std::numeric_limits<long double>::digits < 64)) {
  sampleFunctions([](std::string_view name, double ours, long double exact) {
    const double lastPlace = std::nextafter(std::abs(ours), DoubleLimits::infinity()) - std::abs(ours);
    INFO(std::string(name), " gave ", ours);
    REQUIRE(std::abs(ours - exact) / lastPlace < 0.52);
  });
}

TEST_CASE("the maths functions are exact where a double holds the result") {
  for (int k = -1074; k <= 1023; ++k) REQUIRE(maths::pow(2, k) == std::ldexp(1, k));
  for (int base = -50; base <= 50; ++base) {
    double power = 1;
    for (int k = 0; k < 60 && std::abs(power) < 0x1p53; ++k, power *= base) {
      REQUIRE(maths::pow(base, k) == power);
      if (base == 10) REQUIRE(maths::log10(power) == k);
    }
    REQUIRE(maths::pow(base * base, 0.5) == std::abs(base));
  }
}

TEST_CASE("the maths functions treat zeros, infinities and faults as C does") {
  const auto agree = [](double ours, double systems) {
    const bool special = !std::isnormal(systems) || std::abs(systems) == 1;
    return special ? bitsOf(ours) == bitsOf(systems) : std::abs(ours / systems - 1) < 1e-15;
  };
  std::vector<double> numbers;
  for (const double x : {0.0, DoubleLimits::denorm_min(), 0.5, 1.0, 2.0, 3.0, 710.0, 1e300, DoubleLimits::infinity(),
                         DoubleLimits::quiet_NaN()}) {
    numbers.insert(numbers.end(), {x, -x});
  }
  for (const double x : numbers) {
    CAPTURE(x);
    CHECK(agree(maths::exp(x), std::exp(x)));
    CHECK(agree(maths::log(x), std::log(x)));
    CHECK(agree(maths::log10(x), std::log10(x)));
    CHECK(agree(maths::sin(x), std::sin(x)));
    CHECK(agree(maths::cos(x), std::cos(x)));
    for (const double y : numbers) CHECK_MESSAGE(agree(maths::pow(x, y), std::pow(x, y)), "to the power of ", y);
  }
}

}  // namespace
}  // namespace gridloom
