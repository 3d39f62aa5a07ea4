// Looking into a run, for the program panel and the trace. It is not public, and is free to change.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "gridloom/run.hpp"

namespace gridloom {

/// One side of a rule, in scan order.
struct PatternView {
  Size size;
  /// For each cell, the colours of the values that it stands for: none for `*`, and several for a union.
  std::vector<std::vector<Color>> cells;
};

/// A rule as it is written, without its variants.
struct RuleView {
  PatternView input;
  PatternView output;
};

struct OutlineNode {
  std::string kind;
  int depth = 0;  ///< 0 for the root.
  int line = 0;
  std::vector<RuleView> rules;
};

/// The program's nodes in the order of the file.
std::vector<OutlineNode> outlineOf(const Run& run);
/// Where in the outline the node that succeeded on the last turn is, if one did.
std::optional<std::size_t> activeNodeOf(const Run& run);
/// How many rules have been applied, or cells written by nodes without rules. It measures progress better than turns.
std::int64_t rewritesOf(const Run& run);

/// Plays the run to its end, and gives `print` a line on each turn in which a node succeeds.
Status finishWithTrace(Run& run, const std::function<void(const std::string&)>& print);

}  // namespace gridloom
