#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "generators/layers/rows.hpp"
#include "language/engine/facts.hpp"
#include "language/expressions/arithmetic.hpp"
#include "language/loading/scope.hpp"

namespace gridloom {

/// A compiled part of an expression over cells. Calling it does all that needs the whole grid or no cell.
using CellTerm = std::function<Rows(Facts&)>;
/// The same for all cells at once, each with a finite number.
using LayerTerm = std::function<SharedLayer(Facts&)>;
using SeedTerm = std::function<std::uint32_t(Facts&)>;

/// Compiles the resolved expressions of one element. Its functions, and what they return, throw Error.
class CellCompiler {
 public:
  CellCompiler(Reader& reader, const Scope& scope);
  /// The name seeds what is random.
  CellCompiler(std::string name, const Scope& scope) : scope_(scope), name_(std::move(name)) {}

  [[nodiscard]] const Scope& scope() const { return scope_; }

  /// Whether it may differ from cell to cell.
  [[nodiscard]] bool varies(const Syntax& syntax) const;

  CellTerm term(const Syntax& syntax);
  std::vector<CellTerm> terms(std::span<const Syntax> arguments);
  LayerTerm layer(const Syntax& syntax);
  /// Also takes symbols in quotes, for the cells that hold them.
  LayerTerm condition(const Syntax& syntax);
  /// An argument that is the same for all cells, and lies in a range.
  [[nodiscard]] Formula setting(const Syntax& syntax, const AttributeSpec& spec) const;

  /// Each call gives another seed, which depends on the run's and on the element's name alone.
  SeedTerm fixedSeed();
  /// A seed that is new each time that it is worked out.
  [[nodiscard]] SeedTerm freshSeed() const;

 private:
  [[nodiscard]] bool namesLayer(const Syntax& syntax) const;

  [[nodiscard]] LayerTerm storedLayer(const Syntax& name) const;
  CellTerm choiceTerm(const Syntax& call);
  CellTerm arithmeticTerm(const Syntax& call, const Arithmetic& operation);

  const Scope& scope_;
  std::string name_;
  bool isLayer_ = false;
  int seeds_ = 0;
};

std::vector<Rows> rowsOf(std::span<const CellTerm> terms, Facts& run);

/// Calls `visit` with each row of the grid's numbers, and the index of its first cell. Throws Error at `location` for a
/// number that is not finite.
void forEachRowOf(const Rows& rows, Facts& run, const Location& location,
                  const std::function<void(std::span<const float>, std::size_t first)>& visit);
Layer layerOf(const Rows& rows, Facts& run, const Location& location);

}  // namespace gridloom
