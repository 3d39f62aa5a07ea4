#pragma once

#include <vector>

#include "core/grid/side_random.hpp"
#include "generators/quest/graph.hpp"

namespace gridloom::quest {

/// Makes nodes of the goals of a Selection: as the rules order them, and with random dependencies on top. No chain is
/// longer than the options' depth, which must leave room for the rules.
std::vector<Task> arrange(const Universe& universe, const std::vector<int>& goals, const QuestOptions& options,
                          SideRandom& random);

/// The number of optional nodes that the options ask for among so many.
int optionalCount(const QuestOptions& options, int nodes);

}  // namespace gridloom::quest
