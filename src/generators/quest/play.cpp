#include "generators/quest/play.hpp"

#include <algorithm>
#include <deque>
#include <set>
#include <utility>

namespace gridloom::quest {

Play::Play(const Graph& graph)
    : progress{std::vector<int>(graph.universe->objects.size()), std::vector<bool>(graph.nodes.size())},
      graph_(graph),
      followers_(graph.nodes.size()),
      nodesOf_(graph.universe->objects.size()) {
  for (int node = 0; node < std::ssize(graph.nodes); ++node) {
    nodesOf_[graph.nodes[node].object].push_back(node);
    for (const int earlier : graph.nodes[node].after) followers_[earlier].push_back(node);
  }
}

bool Play::isActive(int node) const {
  return std::ranges::all_of(graph_.nodes[node].after, [&](int earlier) { return progress.complete[earlier]; });
}

NodeStatus Play::status(int node) const {
  if (progress.complete[node]) return NodeStatus::complete;
  return isActive(node) ? NodeStatus::active : NodeStatus::inactive;
}

bool Play::complete() const {
  // From the end, where what is left to do mostly is.
  for (std::size_t node = graph_.nodes.size(); node-- > 0;) {
    if (graph_.nodes[node].relevant && !progress.complete[node]) return false;
  }
  return true;
}

/// The object's first active node that is not complete. Failing that its last one that is, for a step back, unless the
/// quest has gone on from there.
int Play::handlerOf(int object) const {
  int lastComplete = none;
  for (const int node : nodesOf_[object]) {
    if (!isActive(node)) continue;
    if (!progress.complete[node]) return node;
    lastComplete = node;
  }
  const auto holdsFast = [&](int later) { return graph_.nodes[later].relevant && progress.complete[later]; };
  return lastComplete == none || std::ranges::any_of(followers_[lastComplete], holdsFast) ? none : lastComplete;
}

const Transition* Play::handle(int object, const std::string& event, std::vector<Notice>& notices) {
  const int node = handlerOf(object);
  const Kind& kind = graph_.universe->kindOf(object);
  const Transition* transition = kind.transition(progress.states[object], event);
  if (node == none || transition == nullptr) return nullptr;
  const int goal = graph_.nodes[node].state;
  if (!kind.hasRoute(transition->to, goal)) return nullptr;  // There would be no way back to the goal.
  progress.states[object] = transition->to;
  notices.push_back(
      {Notice::Kind::objectChange,
       {graph_.universe->objects[object].name, event, kind.states[transition->to], node, !notices.empty()}});
  setComplete(node, transition->to == goal, notices);
  return transition;
}

void Play::setComplete(int node, bool complete, std::vector<Notice>& notices) {
  using enum Notice::Kind;
  if (progress.complete[node] == complete) return;
  notices.push_back({complete ? nodeComplete : nodeIncomplete, {.node = node}});
  if (!complete) notices.push_back({nodeActive, {.node = node}});
  // The followers that gain or lose are those that are active while this node is complete.
  progress.complete[node] = true;
  for (const int later : followers_[node]) {
    if (status(later) == NodeStatus::active)
      notices.push_back({complete ? nodeActive : nodeIncomplete, {.node = later}});
  }
  progress.complete[node] = complete;
}

std::vector<Notice> Play::send(int object, const std::string& event) {
  using Event = std::pair<int, std::string>;
  const bool wasComplete = complete();
  std::vector<Notice> notices;
  std::set<Event> handled;  // Each acts once, so that triggers cannot go round for ever.
  for (std::deque<Event> waiting{{object, event}}; !waiting.empty(); waiting.pop_front()) {
    const Event& next = waiting.front();
    ++eventsTried_;
    const Transition* transition = handled.contains(next) ? nullptr : handle(next.first, next.second, notices);
    if (transition == nullptr) continue;
    handled.insert(next);
    for (const Trigger& trigger : transition->triggers) {
      for (const int target : graph_.universe->partners(next.first, trigger.kind))
        waiting.emplace_back(target, trigger.event);
    }
  }
  if (!wasComplete && complete()) notices.push_back({Notice::Kind::questComplete});
  return notices;
}

}  // namespace gridloom::quest
