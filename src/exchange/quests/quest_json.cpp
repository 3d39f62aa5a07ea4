#include "exchange/quests/quest_json.hpp"

#include "codecs/json.hpp"
#include "generators/quest/indices.hpp"
#include "gridloom/version.hpp"

namespace gridloom::quest {
namespace {

Property numberData(int number) { return {static_cast<double>(number)}; }

template <class Items, class ToData>
Property listData(const Items& items, ToData toData) {
  PropertyList list(items.size());
  for (std::size_t i = 0; i < items.size(); ++i) list[i].value = toData(items[i]);
  return {std::move(list)};
}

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

Properties eventData(const Universe& universe, int object, const Transition& transition) {
  PropertyList triggers;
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

Properties objectData(const Universe& universe, int object) {
  const Kind& kind = universe.kindOf(object);
  Properties meta;
  for (const auto& [key, value] : kind.meta) meta[key] = {value};
  return {{"name", {universe.objects[object].name}},
          {"states", listData(kind.states, std::identity())},
          {"events", listData(kind.transitions, [&](auto& each) { return eventData(universe, object, each); })},
          {"meta", {meta}}};
}

/// As the command takes them, so without the nodes or the depth if they were left to the generator.
Json optionsJson(const QuestOptions& options) {
  JsonMembers members{{"nodes", options.nodes}, {"depth", options.depth}};
  std::erase_if(members, [](const auto& member) { return member.second.text == "0"; });
  members.emplace_back("branching", options.branching);
  members.emplace_back("optional", options.optional);
  return jsonObject(members);
}

}  // namespace

Properties questData(const Graph& graph) {
  return {{"nodes", listData(indices(graph.nodes.size()), [&](int id) { return nodeData(id, graph.named(id)); })},
          {"solution", listData(graph.solution, stepData)},
          {"objects", listData(graph.objects(), [&](int object) { return objectData(*graph.universe, object); })}};
}

std::string questJson(const Graph& graph, const QuestOptions& options) {
  // An item at a time, since as properties they take far more memory than as text.
  const auto node = [&](int id) { return nodeData(id, graph.named(id)); };
  const auto object = [&](int index) { return objectData(*graph.universe, index); };
  JsonMembers members{
      {"format", "gridloom-quest"},       {"version", 1},       {"generator", "gridloom " + std::string(version())},
      {"universe", graph.universe->name}, {"seed", graph.seed}, {"options", optionsJson(options)}};
  members.emplace_back("nodes", jsonLines(indices(graph.nodes.size()), node));
  members.emplace_back("solution", jsonLines(graph.solution, stepData));
  members.emplace_back("objects", jsonLines(graph.objects(), object));
  return jsonObject(members, ",\n ").text + "\n";
}

}  // namespace gridloom::quest
