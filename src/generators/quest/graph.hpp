#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "generators/quest/universe.hpp"
#include "gridloom/quest.hpp"

namespace gridloom::quest {

struct Task {
  int object = 0;
  int state = 0;
  bool relevant = true;
  std::vector<int> after;  ///< Earlier nodes, all of them relevant.
};

/// A quest.
struct Graph {
  std::shared_ptr<const Universe> universe;
  std::int32_t seed = 0;
  std::vector<Task> nodes;
  std::vector<QuestStep> solution;

  [[nodiscard]] QuestNode named(int node) const;
  /// Those that have a node, in the order of their first.
  [[nodiscard]] std::vector<int> objects() const;
  /// For each node, the number of nodes before it in the longest chain that ends in it.
  [[nodiscard]] std::vector<int> ranks() const;
};

}  // namespace gridloom::quest
