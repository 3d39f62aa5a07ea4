#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "generators/layout/task.hpp"

namespace gridloom::layout {

struct Findings {
  /// With the task's rooms and links, in the middle of a grid of the task's size.
  std::optional<Layout> layout;
  std::vector<int> hardest;  ///< Otherwise the rooms that most often found no place, and their neighbours.
};

/// Gives up once the effort has come to `deadline`.
Findings search(const Task& task, SideRandom& random, Effort& effort, std::int64_t deadline);

}  // namespace gridloom::layout
