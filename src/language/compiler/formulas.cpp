#include "language/compiler/formulas.hpp"

#include <array>
#include <cmath>
#include <utility>

#include "core/text.hpp"
#include "language/compiler/cell_functions.hpp"
#include "language/compiler/functions.hpp"
#include "language/engine/facts.hpp"
#include "language/expressions/arithmetic.hpp"
#include "language/loading/bindings.hpp"

namespace gridloom {
namespace {

constexpr double mostSteps = 1e15;

Formula compileChoice(const Syntax& call, const Scope& scope) {
  std::array x{compileFormula(call.arguments[0], scope), compileFormula(sideOf(call, true), scope),
               compileFormula(sideOf(call, false), scope)};
  return [x = std::move(x)](Facts& run) { return x[x[0](run) != 0 ? 1 : 2](run); };
}

Formula compileArithmetic(const Syntax& call, const Arithmetic& operation, const Scope& scope) {
  if (operation.isChoice()) return compileChoice(call, scope);
  std::vector<Formula> x;
  for (const Syntax& argument : call.arguments) x.push_back(compileFormula(argument, scope));
  return [x = std::move(x), &operation, location = call.location, domain = call.domain](Facts& run) {
    std::array<double, mostArguments> numbers;
    for (std::size_t i = 0; i < x.size(); ++i) numbers[i] = x[i](run);
    return operation.apply({numbers.data(), x.size()}, location, domain);
  };
}

Error unknownName(const Syntax& syntax, const Scope& scope) {
  const bool isCall = syntax.kind == Syntax::Kind::call;
  if (findCellFunction(syntax, *scope.loading) != nullptr ||
      (!isCall && std::ranges::count(scope.loading->earlierLayers, syntax.text) > 0)) {
    return syntax.location.error(quote(syntax.text) + " differs from cell to cell, but one number is needed here");
  }
  std::string advice =
      syntax.advice.empty() ? didYouMean(syntax.text, knownNames(isCall, *scope.loading)) : syntax.advice;
  if (advice.empty() && !isCall) advice = "; no <param> or <set> declares it";
  return syntax.location.error((isCall ? "unknown function " : "unknown name ") + quote(syntax.text) + advice);
}

/// Rounded, so that 0.1 + 0.2 reads as 0.3.
std::string shownNumber(double number) {
  constexpr double decimals = 1e6;
  return formatReal(std::abs(number) < 1e9 && std::abs(number) > 1e-3 ? std::round(number * decimals) / decimals
                                                                      : number);
}

Message compilePiece(Piece piece, const Attribute& whole, const Scope& scope) {
  const auto fixed = [](std::string text) { return [text = std::move(text)](Facts&) { return text; }; };
  if (!piece.braced) return fixed(std::string(piece.text));
  const Binding* parameter = findBinding(whole.bindings.get(), piece.text);
  if (parameter != nullptr && parameter->value && parameter->value->isConstant()) return fixed(parameter->text);
  try {
    const Location start = whole.valueAt.after(piece.text.data() - whole.value.data());
    const Syntax syntax = resolve(parseExpression(piece.text, start), whole.bindings.get());
    if (syntax.kind == Syntax::Kind::text) return fixed(syntax.text);
    return [number = compileFormula(syntax, scope)](Facts& run) { return shownNumber(number(run)); };
  } catch (const Error&) {
    // An argument that is no expression is symbols or words.
    if (parameter == nullptr) throw;
    return fixed(parameter->text);
  }
}

}  // namespace

Formula compileFormula(const Syntax& syntax, const Scope& scope) {
  checkNotText(syntax);
  if (syntax.isConstant()) return constantFormula(syntax.number);
  if (const Arithmetic* operation = arithmeticOf(syntax)) return compileArithmetic(syntax, *operation, scope);
  const std::vector<std::string>& variables = scope.loading->variables;
  const auto variable = std::ranges::find(variables, syntax.text);
  if (syntax.kind == Syntax::Kind::name && variable != variables.end()) {
    return [index = variable - variables.begin()](Facts& run) { return run.notes.variables[index]; };
  }
  const auto functions = runFunctions();
  const auto function = std::ranges::find(functions, syntax.text, &RunFunction::name);
  if (function == functions.end()) throw unknownName(syntax, scope);
  checkArgumentCount(syntax, function->fewestArguments, function->mostArguments);
  return function->compile(syntax, scope);
}

Formula compileAdmitted(const Syntax& syntax, const AttributeSpec& spec, const Location& location, const Scope& scope) {
  Formula formula = compileFormula(syntax, scope);
  if (syntax.isConstant()) return constantFormula(admitted(syntax.number, spec, location));
  return [formula = std::move(formula), spec, location](Facts& run) { return admitted(formula(run), spec, location); };
}

Formula readFormula(Reader& reader, std::string_view attribute, const Scope& scope) {
  return compileAdmitted(reader.expression(attribute), reader.specOf(attribute), reader.locate(attribute), scope);
}

std::vector<std::string> knownNames(bool ofCalls, const Loading& loading) {
  std::vector<std::string> names = ofCalls ? std::vector<std::string>() : loading.variables;
  for (const RunFunction& function : runFunctions()) names.emplace_back(function.name);
  for (const Arithmetic& function : arithmetic()) {
    if (ofCalls && isName(function.name)) names.emplace_back(function.name);
  }
  return names;
}

std::vector<double> valuesOf(std::span<const Formula> formulas, Facts& run) {
  std::vector<double> values;
  for (const Formula& formula : formulas) values.push_back(formula(run));
  return values;
}

AttributeSpec stepsAttribute() {
  return {"steps",  AttributeType::integer, "how often it may act between two resets; 0 for no limit", "0", -mostSteps,
          mostSteps};
}

Formula readSteps(Reader& reader, const Scope& scope) {
  Formula steps = readFormula(reader, "steps", scope);
  const std::optional<double> literal = parseReal(reader.attribute("steps").value);
  return literal && *literal <= 0 ? constantFormula(1000 * mostSteps) : steps;
}

Message readMessage(Reader& reader, std::string_view attribute, const Scope& scope) {
  const Attribute whole = reader.attribute(attribute);
  std::vector<Message> pieces;
  for (const Piece piece : piecesOf(whole.value)) pieces.push_back(compilePiece(piece, whole, scope));
  return [pieces = std::move(pieces)](Facts& run) {
    std::string text;
    for (const Message& piece : pieces) text += piece(run);
    // A long message is written over several lines of the model.
    std::string line;
    for (const std::string_view word : words(text)) line.append(line.empty() ? "" : " ").append(word);
    return line;
  };
}

}  // namespace gridloom
