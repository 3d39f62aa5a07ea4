// The operators and functions whose results depend on their arguments alone.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "language/expressions/syntax.hpp"

namespace gridloom {

using Numbers = std::span<const double>;

struct Arithmetic {
  std::string_view name;
  std::size_t fewestArguments;
  std::size_t mostArguments;
  double (*compute)(Numbers);

  /// Throws Error at the call's place if the result is no finite number.
  [[nodiscard]] double apply(Numbers arguments, const Location& location) const;
};

constexpr std::size_t mostArguments = 16;

/// "and", "or" and "if" are here too, but whoever evaluates them should skip the arguments that do not matter.
std::span<const Arithmetic> arithmetic();
/// Null if the syntax is no such call. Throws Error for a wrong number of arguments.
const Arithmetic* arithmeticOf(const Syntax& call);

/// Throws Error unless the call has so many arguments.
void checkArgumentCount(const Syntax& call, std::size_t fewest, std::size_t most);
/// Throws Error if the syntax is a text.
void checkNotText(const Syntax& syntax);

}  // namespace gridloom
