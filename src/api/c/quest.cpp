#include "api/c/handles.hpp"

using namespace gridloom;
using namespace gridloom::c;

struct gridloom_quest {
  gridloom_quest(const Universe& universe, const QuestOptions& options)
      : quest(universe, options), play(quest, callbacks()) {
    for (const QuestNode& node : quest.nodes()) {
      nodes.push_back({node.object.c_str(), node.state.c_str(), node.relevant ? 1 : 0,
                       static_cast<int32_t>(node.after.size()), node.after.data()});
    }
  }
  gridloom_quest(const gridloom_quest&) = delete;

  void tell(gridloom_quest_change change, int node, const char* object, const char* state) const {
    if (listener != nullptr) listener(user, change, node, object, state);
  }

  QuestCallbacks callbacks() {
    const auto ofNode = [this](gridloom_quest_change change) {
      return [this, change](int node) { tell(change, node, nodes[node].object, nodes[node].state); };
    };
    return {[this](const QuestStep& step) {
              tell(GRIDLOOM_ON_OBJECT_CHANGE, step.node, step.object.c_str(), step.state.c_str());
            },
            ofNode(GRIDLOOM_ON_NODE_ACTIVE), ofNode(GRIDLOOM_ON_NODE_COMPLETE), ofNode(GRIDLOOM_ON_NODE_INCOMPLETE),
            [this] { tell(GRIDLOOM_ON_QUEST_COMPLETE, -1, nullptr, nullptr); }};
  }

  Quest quest;
  QuestPlay play;
  std::vector<gridloom_quest_node> nodes;
  gridloom_quest_listener listener = nullptr;
  void* user = nullptr;
};

namespace {

gridloom_quest* newQuest(const Universe& universe, int32_t seed, const gridloom_options* options) {
  gridloom_options::of(options).logAll(universe.warnings());
  QuestOptions seeded = gridloom_options::of(options).quest;
  seeded.seed = seed;
  return new gridloom_quest(universe, seeded);
}

}  // namespace

gridloom_quest* gridloom_quest_load(const char* path_or_name, int32_t seed, const gridloom_options* options,
                                    gridloom_error** error) {
  return guarded(error, [&] {
    return newQuest(Universe::load(pathOf(path_or_name), *gridloom_options::of(options).files), seed, options);
  });
}

gridloom_quest* gridloom_quest_parse(const void* xml, size_t length, const char* name, int32_t seed,
                                     const gridloom_options* options, gridloom_error** error) {
  return guarded(error, [&] {
    return newQuest(Universe::parse(xmlOf(xml, length), name != nullptr ? name : "universe"), seed, options);
  });
}

void gridloom_quest_free(gridloom_quest* quest) { delete quest; }

const gridloom_quest_node* gridloom_quest_get_node(const gridloom_quest* quest, size_t node) {
  return quest != nullptr ? itemAt(quest->nodes, node) : nullptr;
}

char* gridloom_quest_to_json(const gridloom_quest* quest, gridloom_error** error) {
  return guarded(error, [&] { return handOver(required(quest, "the quest")->quest.toJson()); });
}

int32_t gridloom_quest_save(const gridloom_quest* quest, const char* path, const gridloom_options* options,
                            gridloom_error** error) {
  return guarded(error, [&] {
    required(quest, "the quest")->quest.save(pathOf(path), *gridloom_options::of(options).files);
    return 1;
  });
}

void gridloom_quest_listen(gridloom_quest* quest, gridloom_quest_listener listener, void* user) {
  if (quest == nullptr) return;
  quest->listener = listener;
  quest->user = user;
}

int32_t gridloom_quest_send(gridloom_quest* quest, const char* object, const char* event, gridloom_error** error) {
  return guarded(error, [&] {
    return required(quest, "the quest")->play.send(required(object, "the object"), required(event, "the event")) ? 1
                                                                                                                 : 0;
  });
}

const char* gridloom_quest_object_state(const gridloom_quest* quest, const char* object) {
  return guarded(nullptr,
                 [&] { return required(quest, "the quest")->play.state(required(object, "the object")).c_str(); });
}

gridloom_node_status gridloom_quest_node_status(const gridloom_quest* quest, size_t node) {
  if (gridloom_quest_get_node(quest, node) == nullptr) return GRIDLOOM_NODE_INACTIVE;
  const NodeStatus status = quest->play.status(static_cast<int>(node));
  if (status == NodeStatus::inactive) return GRIDLOOM_NODE_INACTIVE;
  return status == NodeStatus::active ? GRIDLOOM_NODE_ACTIVE : GRIDLOOM_NODE_COMPLETE;
}

int32_t gridloom_quest_is_complete(const gridloom_quest* quest) {
  return quest != nullptr && quest->play.complete() ? 1 : 0;
}

char* gridloom_quest_save_state(const gridloom_quest* quest, gridloom_error** error) {
  return guarded(error, [&] { return handOver(required(quest, "the quest")->play.save()); });
}

int32_t gridloom_quest_restore_state(gridloom_quest* quest, const char* json, gridloom_error** error) {
  return guarded(error, [&] {
    required(quest, "the quest")->play.restore(required(json, "the state"));
    return 1;
  });
}
