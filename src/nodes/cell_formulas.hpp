// Turning expressions into a number for each cell.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "engine/formula.hpp"
#include "lang/scope.hpp"

namespace gridloom {

/// Gives a finite number for each cell of the present grid, in scan order. It may throw Error.
using CellFormula = std::function<std::vector<float>(Context&)>;

/// Throws Error.
CellFormula readCellFormula(Reader& reader, std::string_view attribute, const Scope& scope);

}  // namespace gridloom
