#pragma once

#include <vector>

#include "generators/layout/task.hpp"

namespace gridloom::layout {

/// Rooms that are laid together: one alone, or a chain that closes a cycle.
struct Step {
  std::vector<int> rooms;
  /// The link into each room, and for a chain one more, out of the last. A room that starts a graph has none.
  std::vector<int> links;
  std::vector<int> anchors;     ///< The rooms of earlier steps that it has links to.
  std::vector<int> dependants;  ///< The later steps that have an anchor in it.

  [[nodiscard]] bool isChain() const { return links.size() > rooms.size(); }
};

struct Schedule {
  std::vector<Step> steps;
  std::vector<double> loads;  ///< For each link, about how many rooms will be laid behind it.
};

/// From the middle of the graph outwards: a cycle as soon as it is reached, short ones first, and large branches before
/// small ones. So what has the fewest ways to lie finds the most space.
Schedule scheduleOf(const Task& task, SideRandom& random, Effort& effort);

}  // namespace gridloom::layout
