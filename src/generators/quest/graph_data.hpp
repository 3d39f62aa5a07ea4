// A quest as properties, which a level's meta and a quest file both hold.
#pragma once

#include "generators/quest/graph.hpp"
#include "gridloom/level.hpp"

namespace gridloom::quest {

Properties nodeData(int id, const QuestNode& node);
Properties stepData(const QuestStep& step);
Properties objectData(const Universe& universe, int object);

/// The lists "nodes", "solution" and "objects": all that it takes to play the quest.
Properties questData(const Graph& graph);

}  // namespace gridloom::quest
