#pragma once

#include <vector>

#include "generators/layout/task.hpp"

namespace gridloom::layout {

/// Nothing if the links within each floor can be drawn without a crossing. Otherwise the five or six rooms at which the
/// ways meet that must cross. Links between floors are left out.
std::vector<int> tangledRooms(const Graph& graph, Effort& effort);

}  // namespace gridloom::layout
