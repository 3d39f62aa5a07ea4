#pragma once

#include <string>

#include "generators/quest/graph.hpp"

namespace gridloom::quest {

/// The text of a quest file. The options are those that made it.
std::string questJson(const Graph& graph, const QuestOptions& options);

}  // namespace gridloom::quest
