// The operators and functions whose results depend on their arguments alone.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string_view>

#include "core/simd/rows.hpp"
#include "language/expressions/syntax.hpp"

namespace gridloom {

using Numbers = std::span<const double>;

/// The one description of an operation, for folding constants, for formulas and for rows of cells.
struct Arithmetic {
  /// Where the result jumps, so that the least error in an argument can make a great one.
  enum class Jumps { nowhere, atEquality, atHalves, atMultiples };

  std::string_view name;
  std::size_t fewestArguments;
  std::size_t mostArguments;
  /// Null for a choice: see sideOf().
  double (*compute)(Numbers) = nullptr;
  /// The same with vector instructions, for the fewest arguments. Without it, `compute` is called for each cell.
  std::optional<simd::RowOperation> kernel;
  Jumps jumps = Jumps::nowhere;

  [[nodiscard]] bool isChoice() const { return compute == nullptr; }
  /// Throws Error at the call's place if the result is no finite number.
  [[nodiscard]] double apply(std::span<double> arguments, const Location& location, Domain domain) const;
};

constexpr std::size_t mostArguments = 16;

std::span<const Arithmetic> arithmetic();
/// Null if the syntax is no such call. Throws Error for a wrong number of arguments.
const Arithmetic* arithmeticOf(const Syntax& call);

/// What a call of "if", "and" or "or" comes to when its first argument holds, or does not. No other argument may be
/// worked out then, so that `n > 0 ? 1 / n : 0` is safe. The one that is needed passes through `take`.
Syntax sideOf(const Syntax& choice, bool holds, const std::function<Syntax(const Syntax&)>& take = std::identity());

/// Throws Error unless the call has so many arguments.
void checkArgumentCount(const Syntax& call, std::size_t fewest, std::size_t most);
/// Throws Error if the syntax is a text.
void checkNotText(const Syntax& syntax);

}  // namespace gridloom
