// The functions of expressions that differ from cell to cell. One without arguments needs no brackets.
#pragma once

#include <span>
#include <string_view>

#include "language/compiler/cell_compiler.hpp"

namespace gridloom {

struct CellFunction {
  std::string_view name;
  std::size_t fewestArguments;
  std::size_t mostArguments;
  /// The call has a right number of arguments. Throws Error.
  CellTerm (*compile)(const Syntax& call, CellCompiler& compiler);
};

std::span<const CellFunction> cellFunctions();
/// Null if the syntax calls none. A variable hides a function of its name that is written without brackets.
const CellFunction* findCellFunction(const Syntax& syntax, const Loading& loading);

}  // namespace gridloom
