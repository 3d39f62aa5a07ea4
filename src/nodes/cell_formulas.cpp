#include "nodes/cell_formulas.hpp"

#include "nodes/cell_compiler.hpp"

namespace gridloom {

CellFormula readCellFormula(Reader& reader, std::string_view attribute, const Scope& scope) {
  return [term = CellCompiler(reader, scope).term(reader.expression(attribute)),
          location = reader.locate(attribute)](Context& run) { return layerOf(term(run), run, location).items; };
}

}  // namespace gridloom
