// The functions of expressions that look at the run. One without arguments needs no brackets.
#pragma once

#include <span>
#include <string_view>

#include "gridloom/level.hpp"
#include "language/engine/formula.hpp"
#include "language/expressions/syntax.hpp"
#include "language/loading/scope.hpp"

namespace gridloom {

struct RunFunction {
  std::string_view name;
  std::size_t fewestArguments;
  std::size_t mostArguments;
  /// The call has a right number of arguments. Throws Error.
  Formula (*compile)(const Syntax& call, const Scope& scope);
};

std::span<const RunFunction> runFunctions();

/// Whether an entity is one of those that an argument such as 'tree room.boss' stands for. Throws Error.
std::function<bool(const Entity&)> entitiesArgument(const Syntax& argument);
/// The values that an argument such as 'WRG' stands for. Throws Error.
ValueSet valuesArgument(const Syntax& argument, const Alphabet& alphabet);

}  // namespace gridloom
