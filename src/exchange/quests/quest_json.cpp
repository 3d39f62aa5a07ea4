#include "exchange/quests/quest_json.hpp"

#include "codecs/json.hpp"
#include "core/grid/shuffle.hpp"
#include "generators/quest/graph_data.hpp"
#include "gridloom/version.hpp"

namespace gridloom::quest {
namespace {

/// As the command takes them, so without the nodes or the depth if they were left to the generator.
Json optionsJson(const QuestOptions& options) {
  JsonMembers members{{"nodes", options.nodes}, {"depth", options.depth}};
  std::erase_if(members, [](const auto& member) { return member.second.text == "0"; });
  members.emplace_back("branching", options.branching);
  members.emplace_back("optional", options.optional);
  return jsonObject(members);
}

}  // namespace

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
