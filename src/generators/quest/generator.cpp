// Chooses goals, arranges them, and plays the result. People keep seeds, so what this gives must never change.
#include "generators/quest/generator.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "generators/quest/arrangement.hpp"
#include "generators/quest/selection.hpp"
#include "generators/quest/solver.hpp"

namespace gridloom::quest {
namespace {

constexpr int usualNodes = 12;
/// The first nearly always succeeds. The rest are for requests at the edge of what a universe allows.
constexpr int attempts = 60;

void checkOptions(const QuestOptions& options) {
  if (options.nodes < 0 || options.depth < 0) throw Error("the nodes and the depth of a quest cannot be negative");
  if (options.branching < 1) throw Error("the branching of a quest is at least 1");
  if (!(options.optional >= 0 && options.optional <= 1)) throw Error("the share of optional nodes is from 0 to 1");
  const int nodes = options.nodes > 0 ? options.nodes : usualNodes;
  const int optional = optionalCount(options, nodes);
  if (options.depth <= nodes - optional) return;
  throw Error("a depth of " + std::to_string(options.depth) + " takes as many relevant nodes, but of " +
              std::to_string(nodes) + " nodes only " + std::to_string(nodes - optional) +
              " are; ask for more nodes or a smaller optional share");
}

/// As many goals as wanted, or else so many that no other fits. One of them is a last goal, if any fits.
std::vector<int> select(const Universe& universe, const std::vector<int>& candidates, std::size_t wanted, int depth) {
  Selection selection(universe);
  const auto tryToAdd = [&](int goal) {
    const std::vector<int> missing = selection.missingFor(goal);
    const bool tooDeep = depth > 0 && universe.goals[goal].chain > depth;
    if (missing.empty() || tooDeep || selection.goals().size() + missing.size() > wanted) return false;
    selection.add(missing);
    return true;
  };
  for (const int goal : candidates) {
    if (universe.goals[goal].last && tryToAdd(goal)) break;
  }
  for (const int goal : candidates) {
    if (!universe.goals[goal].last) tryToAdd(goal);
  }
  return selection.goals();
}

/// Deep enough for the rules, and for the relevant nodes to run together into one.
int suitableDepth(const Universe& universe, const std::vector<int>& goals, const QuestOptions& options) {
  const int nodes = static_cast<int>(goals.size());
  const int relevant = nodes - optionalCount(options, nodes);
  int depth = options.branching == 1 ? relevant : std::min(relevant, static_cast<int>(2 * std::sqrt(relevant)));
  for (const int goal : goals) depth = std::max(depth, universe.goals[goal].chain);
  return depth;
}

std::string tooSmall(const QuestOptions& options, std::size_t most) {
  return "the universe is too small for " + std::to_string(options.nodes) +
         " nodes: its objects and rules leave room for " + std::to_string(most) +
         (options.depth > 0 ? " at a depth of " + std::to_string(options.depth) : "");
}

}  // namespace

Graph generate(const std::shared_ptr<const Universe>& universe, const QuestOptions& options) {
  checkOptions(options);
  SideRandom random(options.seed, "quest");
  std::size_t most = 0;
  std::string obstacle;
  for (int attempt = 0; attempt < attempts; ++attempt) {
    std::vector<int> candidates = candidateGoals(*universe, random);
    if (attempt > 0 && obstacle.empty()) {
      // Space is short. The goals that need most go first, before another choice takes an object that they need.
      std::ranges::stable_sort(candidates, std::greater(),
                               [&](int goal) { return universe->goals[goal].prerequisites.size(); });
    }
    const std::vector<int> goals =
        select(*universe, candidates, options.nodes > 0 ? options.nodes : usualNodes, options.depth);
    most = std::max(most, goals.size());
    if (std::ssize(goals) < options.nodes) continue;
    QuestOptions shape = options;
    if (options.depth == 0) shape.depth = suitableDepth(*universe, goals, options);
    Graph graph{universe, options.seed, arrange(*universe, goals, shape, random)};
    if (std::ranges::max(graph.ranks()) + 1 < options.depth) {
      obstacle = "found no way to make a chain of " + std::to_string(options.depth) + " out of " +
                 std::to_string(goals.size()) + " nodes under these rules; ask for less depth or more branching";
    } else if (solve(graph)) {
      return graph;
    } else {
      obstacle = "no quest could be played to its end, because triggers keep undoing its goals";
    }
  }
  throw Error(obstacle.empty() ? tooSmall(options, most) : obstacle, universe->file);
}

}  // namespace gridloom::quest
