#include "generators/quest/graph.hpp"

#include <algorithm>

namespace gridloom::quest {

QuestNode Graph::named(int node) const {
  const Task& task = nodes[node];
  return {universe->objects[task.object].name, universe->kindOf(task.object).states[task.state], task.relevant,
          task.after};
}

std::vector<int> Graph::objects() const {
  std::vector<int> found;
  std::vector<bool> listed(universe->objects.size());
  for (const Task& task : nodes) {
    if (!listed[task.object]) found.push_back(task.object);
    listed[task.object] = true;
  }
  return found;
}

std::vector<int> Graph::ranks() const {
  std::vector<int> found(nodes.size());
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    for (const int earlier : nodes[node].after) found[node] = std::max(found[node], found[earlier] + 1);
  }
  return found;
}

}  // namespace gridloom::quest
