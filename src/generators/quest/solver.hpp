#pragma once

#include "generators/quest/graph.hpp"

namespace gridloom::quest {

/// Plays the quest, always working on the first relevant node that is active, and notes the steps as its solution.
/// Returns whether that completes it. It may not, since triggers can undo work.
bool solve(Graph& graph);

}  // namespace gridloom::quest
