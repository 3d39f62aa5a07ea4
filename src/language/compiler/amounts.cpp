#include "language/compiler/amounts.hpp"

#include <algorithm>

#include "language/compiler/cell_compiler.hpp"
#include "language/compiler/formulas.hpp"

namespace gridloom {

Amount fixedAmount(double number) {
  return [number](Facts&) { return PerCell{number}; };
}

Amount AmountReader::read(Reader& reader, std::string_view attribute) const {
  CellCompiler compiler(name + ' ' + std::string(attribute), scope);
  const Syntax syntax = reader.expression(attribute, Domain::cells);
  const AttributeSpec& spec = reader.specOf(attribute);
  CellTerm term = compiler.term(syntax);
  if (!compiler.varies(syntax)) {
    return [number = readFormula(reader, attribute, scope)](Facts& run) { return PerCell{number(run)}; };
  }
  // Most cells get no entity, so a number that is out of range on one is no error.
  return [term = std::move(term), location = syntax.location, least = spec.least, most = spec.most](Facts& run) {
    PerCell amount{.cells = layerOf(term(run), run, location).items};
    for (float& number : amount.cells) number = static_cast<float>(std::clamp<double>(number, least, most));
    return amount;
  };
}

}  // namespace gridloom
