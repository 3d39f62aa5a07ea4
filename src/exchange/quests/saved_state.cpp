#include "exchange/quests/saved_state.hpp"

#include <algorithm>

#include "codecs/json.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "gridloom/seeds.hpp"

namespace gridloom::quest {
namespace {

constexpr std::string_view stateFormat = "gridloom-quest-state";
constexpr int stateVersion = 1;

/// Tells quests apart by their nodes alone, so that a change to a universe's metadata spoils no saved game.
std::int32_t fingerprint(const Graph& graph) {
  std::string text;
  for (int id = 0; id < std::ssize(graph.nodes); ++id) {
    const QuestNode node = graph.named(id);
    text += node.object + ":" + node.state + (node.relevant ? "!" : "?");
    for (const int earlier : node.after) text += std::to_string(earlier) + " ";
  }
  return seedFromText(text);
}

class ProgressReader {
 public:
  ProgressReader(const Graph& graph, std::shared_ptr<const Source> source)
      : graph_(graph), json_(std::move(source)), progress_(Play(graph).progress) {}

  Progress read() {
    checkHeader();
    readStates();
    readComplete();
    for (int node = 0; node < std::ssize(graph_.nodes); ++node) checkAgreement(node);
    return progress_;
  }

 private:
  [[nodiscard]] Error error(const char* name, std::string_view message) const {
    return json_.placeOf(name).error(message);
  }

  void checkHeader() const {
    if (const auto format = json_.required<std::string>("format"); format != stateFormat) {
      throw error("format", "the format is " + quote(format) + ", not " + quote(stateFormat));
    }
    if (const auto version = json_.required<double>("version"); version != stateVersion) {
      throw error("version", "this is version " + formatReal(version) + " of the format, and gridloom reads version " +
                                 std::to_string(stateVersion));
    }
    if (json_.required<double>("fingerprint") == fingerprint(graph_)) return;
    throw error("fingerprint", "this was saved from another quest, of the universe " +
                                   quote(json_.required<std::string>("universe")) + " with seed " +
                                   formatReal(json_.required<double>("seed")) + "; the options must be the same too");
  }

  void readStates() {
    Properties saved = json_.required<Properties>("states");
    for (const int object : graph_.objects()) {
      const std::string& name = graph_.universe->objects[object].name;
      const std::vector<std::string>& states = graph_.universe->kindOf(object).states;
      const auto* state = std::get_if<std::string>(&saved[name].value);
      if (state == nullptr) throw error("states", "the state of " + quote(name) + " must be given, as text");
      const auto found = std::ranges::find(states, *state);
      if (found == states.end()) {
        throw error("states",
                    quote(name) + " has no state " + quote(*state) + guessOrList(*state, states, "use", "or"));
      }
      progress_.states[object] = static_cast<int>(found - states.begin());
      saved.erase(name);
    }
    if (!saved.empty()) throw error("states", "this quest has no object " + quote(saved.begin()->first));
  }

  void readComplete() {
    for (const Property& item : json_.required<PropertyList>("complete")) {
      const double id = json_.within("complete", [&] { return propertyAs<double>(item, "a node"); });
      if (!isWhole(id, 0, static_cast<double>(graph_.nodes.size()) - 1)) {
        throw error("complete", "this quest has no node " + quote(toJson(item)));
      }
      progress_.complete[static_cast<std::size_t>(id)] = true;
    }
  }

  /// Refuses what no play can lead to, since the quest could be stuck from there.
  void checkAgreement(int node) const {
    const Task& task = graph_.nodes[node];
    const bool complete = progress_.complete[node];
    for (const int earlier : task.after) {
      if (!complete || !task.relevant || progress_.complete[earlier]) continue;
      throw error("complete", "node " + std::to_string(node) + " cannot be complete while node " +
                                  std::to_string(earlier) + " is not");
    }
    // A revisited object can have left the state of a complete node, or be in that of one that is not.
    const bool alone = std::ranges::count(graph_.nodes, task.object, &Task::object) == 1;
    const int state = progress_.states[task.object];
    const Kind& kind = graph_.universe->kindOf(task.object);
    if ((!alone || complete == (state == task.state)) && (complete || kind.hasRoute(state, task.state))) return;
    throw error("states", quote(graph_.universe->objects[task.object].name) + " cannot be " +
                              quote(kind.states[state]) + " while node " + std::to_string(node) +
                              (complete ? " is complete" : " is not complete"));
  }

  const Graph& graph_;
  JsonFile json_;
  Progress progress_;
};

}  // namespace

std::string encodeProgress(const Graph& graph, const Progress& progress) {
  Properties states;
  for (const int object : graph.objects()) {
    states[graph.universe->objects[object].name] = {graph.universe->kindOf(object).states[progress.states[object]]};
  }
  std::vector<Json> complete;
  for (int node = 0; node < std::ssize(graph.nodes); ++node) {
    if (progress.complete[node]) complete.emplace_back(node);
  }
  const JsonMembers members{{"format", stateFormat},
                            {"version", stateVersion},
                            {"universe", graph.universe->name},
                            {"seed", graph.seed},
                            {"fingerprint", fingerprint(graph)},
                            {"states", states},
                            {"complete", jsonArray(complete)}};
  return jsonObject(members, ",\n ").text + "\n";
}

Progress decodeProgress(const Graph& graph, std::string_view bytes, const std::string& fileName) {
  return ProgressReader(graph, std::make_shared<const Source>(Source{fileName, decodeTextFile(bytes)})).read();
}

}  // namespace gridloom::quest
