#pragma once

#include <string>

#include "generators/quest/graph.hpp"
#include "gridloom/level.hpp"

namespace gridloom::quest {

/// The lists "nodes", "solution" and "objects": all that it takes to play the quest.
Properties questData(const Graph& graph);

/// The text of a quest file. The options are those that made it.
std::string questJson(const Graph& graph, const QuestOptions& options);

}  // namespace gridloom::quest
