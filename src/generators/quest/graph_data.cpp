#include "generators/quest/graph_data.hpp"

#include "core/grid/shuffle.hpp"

namespace gridloom::quest {
namespace {

Property numberData(int number) { return {static_cast<double>(number)}; }

template <class Items, class ToData>
Property listData(const Items& items, ToData toData) {
  std::vector<Property> list(items.size());
  for (std::size_t i = 0; i < items.size(); ++i) list[i].value = toData(items[i]);
  return {std::move(list)};
}

Properties eventData(const Universe& universe, int object, const Transition& transition) {
  std::vector<Property> triggers;
  for (const Trigger& trigger : transition.triggers) {
    for (const int target : universe.partners(object, trigger.kind)) {
      triggers.emplace_back().value =
          Properties{{"object", {universe.objects[target].name}}, {"event", {trigger.event}}};
    }
  }
  const std::vector<std::string>& states = universe.kindOf(object).states;
  return {{"name", {transition.event}},
          {"from", {states[transition.from]}},
          {"to", {states[transition.to]}},
          {"triggers", {triggers}}};
}

}  // namespace

Properties nodeData(int id, const QuestNode& node) {
  return {{"id", numberData(id)},
          {"object", {node.object}},
          {"state", {node.state}},
          {"relevant", {node.relevant}},
          {"after", listData(node.after, [](double earlier) { return earlier; })}};
}

Properties stepData(const QuestStep& step) {
  return {{"object", {step.object}},
          {"event", {step.event}},
          {"state", {step.state}},
          {"node", numberData(step.node)},
          {"triggered", {step.triggered}}};
}

Properties objectData(const Universe& universe, int object) {
  const Kind& kind = universe.kindOf(object);
  Properties meta;
  for (const auto& [key, value] : kind.meta) meta[key] = {value};
  return {{"name", {universe.objects[object].name}},
          {"states", listData(kind.states, std::identity())},
          {"events", listData(kind.transitions, [&](auto& each) { return eventData(universe, object, each); })},
          {"meta", {meta}}};
}

Properties questData(const Graph& graph) {
  return {{"nodes", listData(indices(graph.nodes.size()), [&](int id) { return nodeData(id, graph.named(id)); })},
          {"solution", listData(graph.solution, stepData)},
          {"objects", listData(graph.objects(), [&](int object) { return objectData(*graph.universe, object); })}};
}

}  // namespace gridloom::quest
