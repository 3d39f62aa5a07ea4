#include "language/expressions/arithmetic.hpp"

#include <array>
#include <cmath>
#include <functional>
#include <numbers>

#include "core/text.hpp"

namespace gridloom {
namespace {

template <class Operator>
constexpr Arithmetic infix(std::string_view name, Operator /*operation*/) {
  return {name, 2, 2, [](Numbers x) { return static_cast<double>(Operator()(x[0], x[1])); }};
}

double clamped(double value, double least, double most) { return std::min(std::max(value, least), most); }

double smoothstep(Numbers x) {
  const double share = x[0] == x[1] ? (x[2] < x[0] ? 0 : 1) : clamped((x[2] - x[0]) / (x[1] - x[0]), 0, 1);
  return share * share * (3 - 2 * share);
}

constexpr auto arithmeticTable = std::to_array<Arithmetic>({
    infix("+", std::plus()),
    infix("-", std::minus()),
    infix("*", std::multiplies()),
    infix("/", std::divides()),
    {"%", 2, 2, [](Numbers x) { return x[0] - x[1] * std::floor(x[0] / x[1]); }},
    {"^", 2, 2, [](Numbers x) { return std::pow(x[0], x[1]); }},
    infix("==", std::equal_to()),
    infix("!=", std::not_equal_to()),
    infix("<", std::less()),
    infix("<=", std::less_equal()),
    infix(">", std::greater()),
    infix(">=", std::greater_equal()),
    infix("and", std::logical_and()),
    infix("or", std::logical_or()),
    {"not", 1, 1, [](Numbers x) { return x[0] == 0 ? 1.0 : 0.0; }},
    {"if", 3, 3, [](Numbers x) { return x[0] != 0 ? x[1] : x[2]; }},
    {"true", 0, 0, [](Numbers) { return 1.0; }},
    {"false", 0, 0, [](Numbers) { return 0.0; }},
    {"pi", 0, 0, [](Numbers) { return std::numbers::pi; }},
    {"min", 2, mostArguments, [](Numbers x) { return std::ranges::min(x); }},
    {"max", 2, mostArguments, [](Numbers x) { return std::ranges::max(x); }},
    {"clamp", 3, 3, [](Numbers x) { return clamped(x[0], x[1], x[2]); }},
    {"abs", 1, 1, [](Numbers x) { return std::abs(x[0]); }},
    {"floor", 1, 1, [](Numbers x) { return std::floor(x[0]); }},
    {"ceil", 1, 1, [](Numbers x) { return std::ceil(x[0]); }},
    {"round", 1, 1, [](Numbers x) { return std::floor(x[0] + 0.5); }},
    {"sqrt", 1, 1, [](Numbers x) { return std::sqrt(x[0]); }},
    {"pow", 2, 2, [](Numbers x) { return std::pow(x[0], x[1]); }},
    {"exp", 1, 1, [](Numbers x) { return std::exp(x[0]); }},
    {"log", 1, 1, [](Numbers x) { return std::log(x[0]); }},
    {"sin", 1, 1, [](Numbers x) { return std::sin(x[0]); }},
    {"cos", 1, 1, [](Numbers x) { return std::cos(x[0]); }},
    {"lerp", 3, 3, [](Numbers x) { return x[0] + (x[1] - x[0]) * x[2]; }},
    {"smoothstep", 3, 3, smoothstep},
});

}  // namespace

double Arithmetic::apply(Numbers arguments, const Location& location) const {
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
  const auto* found = std::ranges::find(arithmeticTable, call.text, &Arithmetic::name);
  // A variable may well be called `floor`.
  if (found == arithmeticTable.end() || (call.kind == Syntax::Kind::name && found->fewestArguments > 0)) return nullptr;
  checkArgumentCount(call, found->fewestArguments, found->mostArguments);
  return found;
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
