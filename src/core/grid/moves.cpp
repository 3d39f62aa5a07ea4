#include "core/grid/moves.hpp"

namespace gridloom {

std::vector<Point> moves(Adjacency adjacency, bool flat) {
  std::vector<Point> steps = {{-1, 0, 0}, {1, 0, 0}, {0, -1, 0}, {0, 1, 0}, {0, 0, -1}, {0, 0, 1}};
  if (adjacency.edges) {
    steps.insert(steps.end(), {{-1, -1, 0}, {-1, 1, 0}, {1, -1, 0}, {1, 1, 0}});
    steps.insert(steps.end(), {{-1, 0, -1}, {-1, 0, 1}, {1, 0, -1}, {1, 0, 1}});
    steps.insert(steps.end(), {{0, -1, -1}, {0, -1, 1}, {0, 1, -1}, {0, 1, 1}});
  }
  if (adjacency.vertices) {
    forEachPoint({2, 2, 2}, [&](Point at) { steps.push_back({2 * at.z - 1, 2 * at.y - 1, 2 * at.x - 1}); });
  }
  if (flat) std::erase_if(steps, [](Point step) { return step.z != 0; });
  return steps;
}

std::vector<int> moveOffsets(Adjacency adjacency, const Layout& layout) {
  std::vector<int> offsets;
  for (const Point step : moves(adjacency, layout.size().flat())) offsets.push_back(layout.offset(step));
  return offsets;
}

}  // namespace gridloom
