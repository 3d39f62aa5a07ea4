#include "generators/quest/solver.hpp"

#include <bit>

#include "core/limits.hpp"
#include "generators/quest/play.hpp"

namespace gridloom::quest {
namespace {

/// A play that takes this many times the longest routes, or all the triggers that a universe may have, is given up.
constexpr std::size_t patience = 4;

/// Sends the next event for the first relevant node that is not complete. Returns whether that has an effect.
bool advance(Graph& graph, Play& play) {
  int node = 0;
  while (!graph.nodes[node].relevant || play.progress.complete[node]) ++node;
  const Task& task = graph.nodes[node];
  const auto route = graph.universe->kindOf(task.object).route(play.progress.states[task.object], task.state);
  if (route.empty()) return false;
  const std::vector<Notice> notices = play.send(task.object, route.front()->event);
  for (const Notice& notice : notices) {
    if (notice.kind == Notice::Kind::objectChange) graph.solution.push_back(notice.step);
  }
  return !notices.empty();
}

}  // namespace

bool solve(Graph& graph) {
  std::size_t mostSteps = 0;
  for (const Task& task : graph.nodes) mostSteps += patience * graph.universe->kindOf(task.object).states.size();
  const std::size_t mostEvents = mostSteps + patience * limits::questLinks;
  Play play(graph);
  // A play that comes back to where it has been goes round for ever. Landmarks ever farther apart find any such circle.
  Progress landmark = play.progress;
  for (std::size_t sent = 1; !play.complete(); ++sent) {
    if (graph.solution.size() >= mostSteps || play.eventsTried() >= mostEvents) return false;
    if (!advance(graph, play) || play.progress == landmark) return false;
    if (std::has_single_bit(sent)) landmark = play.progress;
  }
  return true;
}

}  // namespace gridloom::quest
