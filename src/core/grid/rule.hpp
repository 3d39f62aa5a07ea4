#pragma once

#include <memory>
#include <vector>

#include "core/grid/alphabet.hpp"
#include "core/grid/geometry.hpp"
#include "core/grid/symmetry.hpp"

namespace gridloom {

struct Clip;

/// The `*` of an output: leave the cell as it is.
constexpr Value unchanged = 0xFF;

struct Rule {
  Box<SetId> input;
  Box<Value> output;

  int number = 0;  ///< Which of its node's written rules it is a variant of, from 0.
  /// The drawing of its output, if that brings entities or tiles along.
  std::shared_ptr<const Clip> clip;
};

/// The rule's distinct variants, in index order.
std::vector<Rule> expand(const Rule& rule, Symmetry symmetry);

/// Whether a cell of a pattern lies on one of the three axis lines through `anchor`. A grid's border is one cell
/// thick, so a pattern is inside the grid exactly if none of these cells is on the border.
inline bool guards(Point anchor, Point at) {
  return (at.x != anchor.x ? 1 : 0) + (at.y != anchor.y ? 1 : 0) + (at.z != anchor.z ? 1 : 0) <= 1;
}

}  // namespace gridloom
