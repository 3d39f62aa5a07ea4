#include <cmath>
#include <cstring>
#include <optional>

#include "core/grid/side_random.hpp"
#include "core/simd/kernels.hpp"
#include "language/expressions/arithmetic.hpp"
#include "layer_of.hpp"

namespace gridloom {
namespace {

/// An operator or a function with its arguments, as a model would write it.
std::string callText(const Arithmetic& operation, const std::vector<std::string>& arguments) {
  const std::string name(operation.name);
  if (!isName(name) && arguments.size() == 2) return "(" + arguments[0] + " " + name + " " + arguments[1] + ")";
  std::string text;
  for (const std::string& argument : arguments) text += (text.empty() ? "" : ", ") + argument;
  return name + "(" + text + ")";
}

/// What the evaluator of single numbers makes of an expression at a cell, if that is finite.
std::optional<double> scalarAt(const std::string& expression, Point at) {
  const std::string xml = "<sequence values='.'><set name='x' value='" + std::to_string(at.x) +
                          "'/><set name='y' value='" + std::to_string(at.y) + "'/><set meta='it' value=\"" +
                          expression + "\"/></sequence>";
  try {
    Run run(Model::parse(xml, "scalar", {.size = Size{1, 1, 1}}));
    run.finish();
    return std::get<double>(run.level().meta.at("it").value);
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// The same by rows. The other cells are left out, so that a fault in one of them does not count.
std::optional<double> rowsAt(const std::string& expression, Point at) {
  const std::string here = "x == " + std::to_string(at.x) + " and y == " + std::to_string(at.y);
  try {
    return layerOf(here + " ? " + expression + " : 0", {19, 17, 1})[at];
  } catch (const Error&) {
    return std::nullopt;
  }
}

TEST_CASE("rows agree with single numbers on every operator and function, faults included") {
  // Floats hold these exactly. They are often equal, 0 or negative, and the last is sometimes not finite.
  const std::vector<std::string> operands = {"(x % 3 - 1)", "(y % 3)", "((x - y) / 4)", "(y / 2)",
                                             "2",           "3",       "(3 / (x % 3))"};
  SideRandom random(1, "rows");
  int faults = 0;
  for (const Arithmetic& operation : arithmetic()) {
    for (int trial = 0; trial < 40 && operation.fewestArguments > 0; ++trial) {
      std::vector<std::string> arguments(
          std::min(operation.fewestArguments + random.below(3), operation.mostArguments));
      for (std::string& argument : arguments) argument = operands[random.below(operands.size())];
      const std::string expression = callText(operation, arguments);
      const Point at{static_cast<int>(random.below(19)), static_cast<int>(random.below(17))};
      INFO(expression, " at ", at.x, ", ", at.y);
      const std::optional<double> expected = scalarAt(expression, at);
      const std::optional<double> found = rowsAt(expression, at);
      REQUIRE(found.has_value() == expected.has_value());
      if (expected && found) CHECK(*found == doctest::Approx(*expected).epsilon(3e-7));
      faults += expected ? 0 : 1;
    }
  }
  CHECK(faults > 50);
  CHECK(faults < 300);
}

TEST_CASE("a jump gives the same whether or not its argument depends on the cell") {
  // `@` is 0: as a constant, as a number of the run, and as one of the cell.
  const std::vector<std::pair<std::string, float>> cases{{"floor(log(1000) / log(10) + @)", 3},
                                                         {"floor(log(1000 + @) / log(10))", 3},
                                                         {"floor(log(1000) / log(10)) + @", 3},
                                                         {"highest(floor(0.29 * 100 + @))", 29},
                                                         {"ceil(0.07 * 100 + @)", 7},
                                                         {"round(0.145 * 100 + @)", 15},
                                                         {"0.1 + 0.2 + @ == 0.3", 1},
                                                         {"0.1 + 0.2 + @ > 0.3 ? 5 : 6", 6},
                                                         {"(0.3 + @) % 0.1", 0},
                                                         {"floor(2.9999 + @)", 2}};
  for (const auto& [pattern, expected] : cases) {
    for (const char* zero : {"0", "0 * width", "0 * x"}) {
      const std::string expression = std::string(pattern).replace(pattern.find('@'), 1, zero);
      INFO(expression);
      CHECK(layerOf(expression, {2, 1, 1}).items[1] == expected);
    }
  }
}

TEST_CASE("what does not depend on the cell keeps its 64 bits") {
  CHECK(layerOf("123456789 % 10 + x", {1, 1, 1}).items[0] == 9);
  CHECK(layerOf("(2 ^ 52 + 1) % 2 + x", {1, 1, 1}).items[0] == 1);
  CHECK(layerOf("floor(1000000.99) + x", {1, 1, 1}).items[0] == 1000000);
  CHECK(scalarAt("floor(0.29 * 100)", {}) == 28);
  CHECK(scalarAt("highest(floor(0.29 * 100)) + floor(0.29 * 100)", {}) == 29 + 28);
}

/// Numbers on which instructions are apt to differ, among ordinary ones.
simd::Row awkwardRow(SideRandom& random) {
  constexpr float endless = std::numeric_limits<float>::infinity();
  constexpr std::array special{
      0.0F,  -0.0F, 1.0F,   -1.0F,      0.5F,    -0.5F,    1e-42F,
      3e38F, -3e9F, -3e38F, 8388607.5F, endless, -endless, std::numeric_limits<float>::quiet_NaN()};
  simd::Row row;
  for (float& number : row)
    number = random.below(3) == 0 ? special[random.below(special.size())] : static_cast<float>(random.real() * 60 - 30);
  return row;
}

template <class Call>
void checkTargetsAgree(std::size_t count, const Call& call) {
  SideRandom random(2, "targets");
  for (int trial = 0; trial < 8; ++trial) {
    const std::array rows{awkwardRow(random), awkwardRow(random), awkwardRow(random)};
    const std::array<const simd::Row*, 3> arguments{rows.data(), &rows[1], &rows[2]};
    const auto bitsWith = [&](const simd::Kernels& version) {
      simd::Row result;
      call(version, std::span(arguments).first(count), result);
      std::vector<std::uint32_t> bits;
      for (const float number : result)
        bits.push_back(std::isfinite(number) ? std::bit_cast<std::uint32_t>(number) : ~0U);
      return bits;
    };
    for (const simd::Kernels* version : simd::supportedKernels()) {
      INFO(version->name);
      CHECK(bitsWith(*version) == bitsWith(*simd::supportedKernels().back()));
    }
  }
}

TEST_CASE("each vector target gives the scalar target's rows to the last bit") {
  for (int operation = 0; operation <= static_cast<int>(simd::RowOperation::smoothstep); ++operation) {
    INFO("operation ", operation);
    checkTargetsAgree(3, [&](const simd::Kernels& version, simd::RowArguments arguments, simd::Row& result) {
      version.calculate(static_cast<simd::RowOperation>(operation), arguments, result);
    });
  }
  using enum simd::Noise::Kind;
  for (const auto& noise : {std::pair(plain, 2), {plain, 3}, {fractal, 3}, {ridges, 3}, {zones, 2}, {peaks, 3}}) {
    INFO("noise ", static_cast<int>(noise.first));
    checkTargetsAgree(noise.second, [&](const simd::Kernels& version, simd::RowArguments arguments, simd::Row& result) {
      version.sampleNoise({noise.first, 0xC0FFEE11, 3}, arguments, result);
    });
  }
}

}  // namespace
}  // namespace gridloom
