#include "language/compiler/cell_compiler.hpp"

#include "core/text.hpp"
#include "language/compiler/cell_functions.hpp"
#include "language/compiler/formulas.hpp"

namespace gridloom {
namespace {

bool isAmong(const std::vector<std::string>& names, const std::string& name) {
  return std::ranges::find(names, name) != names.end();
}

CellTerm uniformTerm(Formula formula) {
  return [formula = std::move(formula)](Facts& run) { return uniformRows(formula(run)); };
}

CellTerm calculatedTerm(simd::RowOperation operation, std::vector<CellTerm> arguments) {
  return [operation, arguments = std::move(arguments)](Facts& run) {
    return calculatedRows(operation, rowsOf(arguments, run));
  };
}

template <std::size_t Count>
CellTerm cellwiseTerm(const Arithmetic& operation, std::vector<CellTerm> arguments) {
  return [compute = operation.compute, arguments = std::move(arguments)](Facts& run) {
    return cellwiseRows<Count>(rowsOf(arguments, run),
                               [compute](auto... x) { return compute(std::array{double{x}...}); });
  };
}

/// Squares and cubes are common, and far quicker as products.
CellTerm productTerm(CellTerm base, bool cube) {
  return [base = std::move(base), cube](Facts& run) {
    return filledRows([bases = base(run), cube](std::size_t first, Row& row) {
      row = bases(first);
      for (float& number : row) number *= cube ? number * number : number;
    });
  };
}

/// Gives each name that may be unknown the advice that fits an expression over cells.
void adviseOnCells(Syntax& syntax, const Loading& loading) {
  for (Syntax& argument : syntax.arguments) adviseOnCells(argument, loading);
  if (syntax.isConstant() || !syntax.advice.empty()) return;
  const bool isCall = syntax.kind == Syntax::Kind::call;
  std::vector<std::string> names = knownNames(isCall, loading);
  if (!isCall) names.insert(names.end(), loading.layers.begin(), loading.layers.end());
  for (const CellFunction& function : cellFunctions()) {
    if (isCall || function.fewestArguments == 0) names.emplace_back(function.name);
  }
  if (!isCall && isAmong(loading.layers, syntax.text)) {
    syntax.advice = " at this point: only a layer that is made further up can be read, so that there is no cycle";
  } else {
    syntax.advice = didYouMean(syntax.text, names);
  }
  if (syntax.advice.empty() && !isCall) syntax.advice = "; no <layer>, <param> or <set> declares it";
}

}  // namespace

CellCompiler::CellCompiler(Reader& reader, const Scope& scope)
    : scope_(scope),
      name_(reader.declares("name") && reader.has("name") ? std::string(reader.text("name"))
                                                          : "<" + reader.element().name + ">"),
      isLayer_(reader.element().name == "layer") {}

CellTerm CellCompiler::term(const Syntax& syntax) {
  if (namesLayer(syntax)) return [stored = storedLayer(syntax)](Facts& run) { return layerRows(stored(run)); };
  const Arithmetic* operation = arithmeticOf(syntax);
  if (operation != nullptr && varies(syntax)) return arithmeticTerm(syntax, *operation);
  const CellFunction* function = findCellFunction(syntax, *scope_.loading);
  if (function == nullptr) {
    Syntax advised = syntax;
    adviseOnCells(advised, *scope_.loading);
    return uniformTerm(compileFormula(advised, scope_));
  }
  checkArgumentCount(syntax, function->fewestArguments, function->mostArguments);
  return function->compile(syntax, *this);
}

std::vector<CellTerm> CellCompiler::terms(std::span<const Syntax> arguments) {
  std::vector<CellTerm> compiled;
  for (const Syntax& argument : arguments) compiled.push_back(term(argument));
  return compiled;
}

LayerTerm CellCompiler::layer(const Syntax& syntax) {
  if (namesLayer(syntax)) return storedLayer(syntax);
  return [rows = term(syntax), location = syntax.location](Facts& run) {
    return std::make_shared<const Layer>(layerOf(rows(run), run, location));
  };
}

LayerTerm CellCompiler::condition(const Syntax& syntax) {
  if (syntax.kind != Syntax::Kind::text) return layer(syntax);
  return layer({.kind = Syntax::Kind::call, .location = syntax.location, .text = "is", .arguments = {syntax}});
}

Formula CellCompiler::setting(const Syntax& syntax, const AttributeSpec& spec) const {
  if (varies(syntax)) throw syntax.location.error(quote(spec.name) + " must be the same for all cells");
  return compileAdmitted(syntax, spec, syntax.location, scope_);
}

SeedTerm CellCompiler::fixedSeed() {
  return [name = name_ + " " + std::to_string(seeds_++)](Facts& run) {
    return static_cast<std::uint32_t>(run.randoms.fresh(name).next());
  };
}

SeedTerm CellCompiler::freshSeed() const {
  return [name = name_](Facts& run) { return static_cast<std::uint32_t>(run.randoms.continued(name).next()); };
}

bool CellCompiler::namesLayer(const Syntax& syntax) const {
  return syntax.kind == Syntax::Kind::name && isAmong(scope_.loading->earlierLayers, syntax.text);
}

bool CellCompiler::varies(const Syntax& syntax) const {
  return syntax.find([&](const Syntax& part) {
    return namesLayer(part) || findCellFunction(part, *scope_.loading) != nullptr;
  }) != nullptr;
}

LayerTerm CellCompiler::storedLayer(const Syntax& name) const {
  if (isLayer_ && name.text == name_) {
    throw name.location.error("the layer " + quote(name_) +
                              " reads itself, which is a cycle; give the new one another name");
  }
  return [name](Facts& run) {
    const auto found = run.notes.layers.find(name.text);
    if (found == run.notes.layers.end())
      throw name.location.error("the <layer> " + quote(name.text) + " has not run yet");
    return found->second;
  };
}

CellTerm CellCompiler::choiceTerm(const Syntax& call) {
  // The test comes last: noises get their seeds in this order.
  CellTerm ifTrue = term(sideOf(call, true));
  CellTerm ifFalse = term(sideOf(call, false));
  const Syntax& test = call.arguments[0];
  return [uniform = !varies(test), tests = term(test), ifTrue = std::move(ifTrue),
          ifFalse = std::move(ifFalse)](Facts& run) {
    Rows testRows = tests(run);
    if (uniform) return testRows(0)[0] != 0 ? ifTrue(run) : ifFalse(run);
    Rows trueRows = ifTrue(run);
    return chosenRows(std::move(testRows), std::move(trueRows), ifFalse(run));
  };
}

CellTerm CellCompiler::arithmeticTerm(const Syntax& call, const Arithmetic& operation) {
  if (operation.isChoice()) return choiceTerm(call);
  std::vector<CellTerm> x = terms(call.arguments);
  const double exponent = call.calls("^") || call.calls("pow") ? call.arguments[1].number : 0;
  if (exponent == 2 || exponent == 3) return productTerm(std::move(x[0]), exponent == 3);
  if (!operation.kernel) return (x.size() == 1 ? &cellwiseTerm<1> : &cellwiseTerm<2>)(operation, std::move(x));
  while (x.size() > operation.fewestArguments) {
    CellTerm last = std::move(x.back());
    x.pop_back();
    x.back() = calculatedTerm(*operation.kernel, {std::move(x.back()), std::move(last)});
  }
  return calculatedTerm(*operation.kernel, std::move(x));
}

std::vector<Rows> rowsOf(std::span<const CellTerm> terms, Facts& run) {
  std::vector<Rows> rows;
  for (const CellTerm& term : terms) rows.push_back(term(run));
  return rows;
}

void forEachRowOf(const Rows& rows, Facts& run, const Location& location,
                  const std::function<void(std::span<const float>, std::size_t first)>& visit) {
  const Size size = run.grid.size();
  const auto cells = static_cast<std::size_t>(size.volume());
  const auto isFinite = [](float number) { return std::abs(number) <= std::numeric_limits<float>::max(); };
  for (std::size_t first = 0; first < cells; first += rowCells) {
    const std::span<const float> row(rows(first).data(), std::min(rowCells, cells - first));
    unsigned faults = 0;  // Counting is quicker than searching, since it can be vectorised.
    for (const float number : row) faults += isFinite(number) ? 0 : 1;
    if (faults > 0) {
      const Point at = pointOf(static_cast<int>(first + (std::ranges::find_if_not(row, isFinite) - row.begin())), size);
      throw location.error("no finite result at x=" + std::to_string(at.x) + ", y=" + std::to_string(at.y) +
                           ", z=" + std::to_string(at.z) + ": a division by zero, or a number out of range");
    }
    visit(row, first);
    run.watchdog.spend(rowCells);
  }
}

Layer layerOf(const Rows& rows, Facts& run, const Location& location) {
  Layer layer = emptyLayer(run.grid.size());
  forEachRowOf(rows, run, location, [&](std::span<const float> row, std::size_t) {
    layer.items.insert(layer.items.end(), row.begin(), row.end());
  });
  return layer;
}

}  // namespace gridloom
