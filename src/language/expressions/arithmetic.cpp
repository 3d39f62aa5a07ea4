#include "language/expressions/arithmetic.hpp"

#include <array>
#include <cmath>
#include <functional>
#include <numbers>

#include "core/maths/maths.hpp"
#include "core/text.hpp"

namespace gridloom {
namespace {

using Kernel = simd::RowOperation;
using enum Arithmetic::Jumps;

template <class Operator>
constexpr Arithmetic infix(std::string_view name, Operator /*operation*/, Kernel kernel,
                           Arithmetic::Jumps jumps = nowhere) {
  return {name, 2, 2, [](Numbers x) { return static_cast<double>(Operator()(x[0], x[1])); }, kernel, jumps};
}

double clamped(double value, double least, double most) { return std::min(std::max(value, least), most); }

double smoothstep(Numbers x) {
  const double share = x[0] == x[1] ? (x[2] < x[0] ? 0 : 1) : clamped((x[2] - x[0]) / (x[1] - x[0]), 0, 1);
  return share * share * (3 - 2 * share);
}

constexpr auto arithmeticTable = std::to_array<Arithmetic>({
    infix("+", std::plus(), Kernel::add),
    infix("-", std::minus(), Kernel::subtract),
    infix("*", std::multiplies(), Kernel::multiply),
    infix("/", std::divides(), Kernel::divide),
    {"%", 2, 2, [](Numbers x) { return x[0] - x[1] * std::floor(x[0] / x[1]); }, Kernel::remainder, atMultiples},
    {"^", 2, 2, [](Numbers x) { return maths::pow(x[0], x[1]); }},
    infix("==", std::equal_to(), Kernel::equal, atEquality),
    infix("!=", std::not_equal_to(), Kernel::unequal, atEquality),
    infix("<", std::less(), Kernel::less, atEquality),
    infix("<=", std::less_equal(), Kernel::atMost, atEquality),
    infix(">", std::greater(), Kernel::greater, atEquality),
    infix(">=", std::greater_equal(), Kernel::atLeast, atEquality),
    {"and", 2, 2},
    {"or", 2, 2},
    {"not", 1, 1, [](Numbers x) { return x[0] == 0 ? 1.0 : 0.0; }, Kernel::negation},
    {"if", 3, 3},
    {"true", 0, 0, [](Numbers) { return 1.0; }},
    {"false", 0, 0, [](Numbers) { return 0.0; }},
    {"pi", 0, 0, [](Numbers) { return std::numbers::pi; }},
    {"min", 2, mostArguments, [](Numbers x) { return std::ranges::min(x); }, Kernel::min},
    {"max", 2, mostArguments, [](Numbers x) { return std::ranges::max(x); }, Kernel::max},
    {"clamp", 3, 3, [](Numbers x) { return clamped(x[0], x[1], x[2]); }, Kernel::clamp},
    {"abs", 1, 1, [](Numbers x) { return std::abs(x[0]); }, Kernel::abs},
    {"floor", 1, 1, [](Numbers x) { return std::floor(x[0]); }, Kernel::floor, atHalves},
    {"ceil", 1, 1, [](Numbers x) { return std::ceil(x[0]); }, Kernel::ceil, atHalves},
    {"round", 1, 1, [](Numbers x) { return std::floor(x[0] + 0.5); }, Kernel::round, atHalves},
    {"sqrt", 1, 1, [](Numbers x) { return std::sqrt(x[0]); }, Kernel::sqrt},
    {"pow", 2, 2, [](Numbers x) { return maths::pow(x[0], x[1]); }},
    {"exp", 1, 1, [](Numbers x) { return maths::exp(x[0]); }},
    {"log", 1, 1, [](Numbers x) { return maths::log(x[0]); }},
    {"sin", 1, 1, [](Numbers x) { return maths::sin(x[0]); }},
    {"cos", 1, 1, [](Numbers x) { return maths::cos(x[0]); }},
    {"lerp", 3, 3, [](Numbers x) { return x[0] + (x[1] - x[0]) * x[2]; }, Kernel::lerp},
    {"smoothstep", 3, 3, smoothstep, Kernel::smoothstep},
});

/// Moves the first argument onto a jump that it misses only by the rounding errors of doubles. A cell's float is too
/// coarse to show those, so floor(2.9999999999999996) would else be 2 where it is worked out once, and 3 in a cell.
void settleOnJump(std::span<double> x, Arithmetic::Jumps jumps) {
  const double unit = jumps == atMultiples ? x[1] : 0.5;
  const double jump = jumps == atEquality ? x[1] : std::round(x[0] / unit) * unit;
  // Among large numbers so small a share may be meant.
  if (std::abs(jump) > 0x1p24 || !(std::abs(x[0] - jump) <= std::abs(jump) * 0x1p-48)) return;
  x[0] = jumps == atMultiples ? 0 : jump;
}

}  // namespace

double Arithmetic::apply(std::span<double> arguments, const Location& location, Domain domain) const {
  if (domain == Domain::cells && jumps != nowhere) settleOnJump(arguments, jumps);
  const double result = compute(arguments);
  if (std::isfinite(result)) return result;
  if ((name == "/" || name == "%") && arguments[1] == 0) throw location.error("division by zero");
  std::vector<std::string> numbers;
  for (const double argument : arguments) numbers.push_back(formatReal(argument));
  throw location.error(quote(name) + " has no finite result for " + listed(numbers, "and"));
}

std::span<const Arithmetic> arithmetic() { return arithmeticTable; }

const Arithmetic* arithmeticOf(const Syntax& call) {
  if (call.isConstant()) return nullptr;
  const auto found = std::ranges::find(arithmeticTable, call.text, &Arithmetic::name);
  // A variable may well be called `floor`.
  if (found == arithmeticTable.end() || (call.kind == Syntax::Kind::name && found->fewestArguments > 0)) return nullptr;
  checkArgumentCount(call, found->fewestArguments, found->mostArguments);
  return &*found;
}

Syntax sideOf(const Syntax& choice, bool holds, const std::function<Syntax(const Syntax&)>& take) {
  if (choice.calls("if")) return take(choice.arguments[holds ? 1 : 2]);
  const auto truth = [&](bool isTrue) { return Syntax{.location = choice.location, .number = isTrue ? 1.0 : 0.0}; };
  if (choice.calls(holds ? "or" : "and")) return truth(holds);
  Syntax right = take(choice.arguments[1]);
  checkNotText(right);
  if (right.isConstant()) return truth(right.number != 0);
  return {
      .kind = choice.kind, .location = choice.location, .text = "!=", .arguments = {std::move(right), truth(false)}};
}

void checkArgumentCount(const Syntax& call, std::size_t fewest, std::size_t most) {
  if (call.arguments.size() >= fewest && call.arguments.size() <= most) return;
  const std::string range = std::to_string(fewest) + (most > fewest ? " to " + std::to_string(most) : "");
  throw call.location.error(quote(call.text) + " takes " + range + (most == 1 ? " argument" : " arguments") + ", not " +
                            std::to_string(call.arguments.size()));
}

void checkNotText(const Syntax& syntax) {
  if (syntax.kind != Syntax::Kind::text) return;
  throw syntax.location.error("a number is needed here, not the text " + quote(syntax.text));
}

}  // namespace gridloom
