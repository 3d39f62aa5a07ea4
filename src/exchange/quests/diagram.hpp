#pragma once

#include <string>

#include "generators/quest/graph.hpp"

// A quest as a picture: a box for each node, dashed if it is optional, and an arrow to each that waits for it.
namespace gridloom::quest {

/// For Graphviz.
std::string questDot(const Graph& graph);
/// Throws Error if the arrows are too many and too long.
std::string questSvg(const Graph& graph);

}  // namespace gridloom::quest
