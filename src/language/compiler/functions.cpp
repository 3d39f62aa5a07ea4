#include "language/compiler/functions.hpp"

#include <algorithm>
#include <cmath>

#include "core/entities.hpp"
#include "core/grid/regions.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "generators/analysis/measures.hpp"
#include "language/compiler/cell_compiler.hpp"
#include "language/compiler/formulas.hpp"
#include "language/engine/facts.hpp"
#include "language/loading/symbols.hpp"

namespace gridloom {
namespace {

template <int Size::*Side>
Formula compileSide(const Syntax& /*call*/, const Scope& /*scope*/) {
  return [](Facts& run) { return run.grid.size().*Side; };
}

Formula compileCount(const Syntax& call, const Scope& scope) {
  return [values = valuesArgument(call.arguments[0], scope.alphabet())](Facts& run) {
    return static_cast<double>(run.tally.count(values));
  };
}

Formula compileMeasure(const Syntax& call, const Scope& /*scope*/) {
  const Measure* measure = &*std::ranges::find(measures(), call.text, &Measure::name);
  return [measure, location = call.location](Facts& run) {
    run.watchdog.spend(run.grid.layout().cellCapacity());
    if (const std::optional<double> value = measure->of(run.level())) return *value;
    // Another seed may well give a level that has it, so this is a failure and not an error.
    throw RunFailure{Cause::requirement, location.diagnostic(Severity::error, quote(measure->name) + " needs " +
                                                                                  std::string(measure->needs))};
  };
}

Formula compileRegions(const Syntax& call, const Scope& scope) {
  if (call.arguments.empty()) return compileMeasure(call, scope);
  return [values = valuesArgument(call.arguments[0], scope.alphabet())](Facts& run) {
    run.watchdog.spend(run.grid.layout().cellCapacity() / 4);
    return Regions(run.grid, values).count();
  };
}

Formula compileRandom(const Syntax& call, const Scope& scope) {
  std::vector<Formula> bounds;
  for (const Syntax& argument : call.arguments) bounds.push_back(compileFormula(argument, scope));
  return [bounds, location = call.location](Facts& run) {
    const double draw = run.randoms.continued("random()").real();
    if (bounds.empty()) return draw;
    const std::vector<double> given = valuesOf(bounds, run);
    const double least = given.size() == 1 ? 0 : std::ceil(given[0]);
    const double most = given.size() == 1 ? std::ceil(given[0]) - 1 : std::floor(given[1]);
    if (least > most || !std::isfinite(most - least)) {
      throw location.error("'random' has no whole number from " + formatReal(least) + " to " + formatReal(most));
    }
    return least + std::floor(draw * (most - least + 1));
  };
}

Formula compileEntities(const Syntax& call, const Scope& /*scope*/) {
  return [isMeant = entitiesArgument(call.arguments[0])](Facts& run) {
    run.watchdog.spend(run.notes.entities.size());
    return static_cast<double>(std::ranges::count_if(run.notes.entities, isMeant));
  };
}

/// The number of a layer that is `Beyond` all others, among all cells or those of the second argument.
template <class Beyond>
Formula compileExtreme(const Syntax& call, const Scope& scope) {
  CellCompiler compiler(call.text + "()", scope);
  const LayerTerm layer = compiler.condition(call.arguments[0]);
  return [layer, cells = call.arguments.size() > 1 ? compiler.condition(call.arguments[1]) : nullptr](Facts& run) {
    const SharedLayer numbers = layer(run);
    const SharedLayer among = cells ? cells(run) : nullptr;
    run.watchdog.spend(run.grid.layout().wordCapacity());
    std::optional<float> extreme;
    for (std::size_t i = 0; i < numbers->items.size(); ++i) {
      if (among && among->items[i] == 0) continue;
      if (!extreme || Beyond()(numbers->items[i], *extreme)) extreme = numbers->items[i];
    }
    return double{extreme.value_or(0)};
  };
}

std::vector<RunFunction> listRunFunctions() {
  std::vector<RunFunction> functions{
      {"width", 0, 0, compileSide<&Size::width>},
      {"height", 0, 0, compileSide<&Size::height>},
      {"depth", 0, 0, compileSide<&Size::depth>},
      {"count", 1, 1, compileCount},
      {"regions", 0, 1, compileRegions},
      {"random", 0, 2, compileRandom},
      {"entities", 1, 1, compileEntities},
      {"lowest", 1, 2, compileExtreme<std::less<>>},
      {"highest", 1, 2, compileExtreme<std::greater<>>},
  };
  for (const Measure& measure : measures()) {
    if (measure.name != "regions") functions.push_back({measure.name, 0, 0, compileMeasure});
  }
  return functions;
}

}  // namespace

std::span<const RunFunction> runFunctions() {
  static const std::vector<RunFunction> functions = listRunFunctions();
  return functions;
}

std::function<bool(const Entity&)> entitiesArgument(const Syntax& argument) {
  if (argument.kind != Syntax::Kind::text)
    throw argument.location.error("types of entity are needed here, in quotes: 'tree rock'");
  const std::vector<std::string_view> given = words(argument.text);
  return [names = std::vector<std::string>(given.begin(), given.end())](const Entity& entity) {
    return std::ranges::any_of(names, [&](const std::string& name) { return answersTo(entity, name); });
  };
}

ValueSet valuesArgument(const Syntax& argument, const Alphabet& alphabet) {
  if (argument.kind != Syntax::Kind::text) {
    throw argument.location.error("symbols are needed here, in quotes: 'WR', or '{name}' for a parameter");
  }
  ValueSet values;
  for (const char32_t symbol : decodeUtf8(argument.text)) {
    if (const std::optional<SetId> id = alphabet.findSet(symbol)) {
      values = values | alphabet.set(*id);
    } else if (symbol != U' ') {
      throw argument.location.error(unknownSymbol(symbol, alphabet));
    }
  }
  return values;
}

}  // namespace gridloom
