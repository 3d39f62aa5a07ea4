#pragma once

#include "generators/layout/task.hpp"

namespace gridloom::layout {

/// Gives each room a floor, and puts stairs into the links between floors. A room without a floor of its own gets that
/// of the nearest that has one. If none has, they rise with the way from the first room.
Task taskOf(const Request& request, SideRandom& random);
/// The layout of such a task, with the rooms and links of the request.
Layout withStairs(Layout layout, const Task& task, const Request& request);

}  // namespace gridloom::layout
