// The runtime. docs/quests.md gives its rules under "Playing".
//
// Those rules speak of all nodes before or after one, but the code looks only at its neighbours. That is the same: only
// relevant nodes are waited for, and a relevant node is complete only while all before it are.
#pragma once

#include <string>
#include <vector>

#include "generators/quest/graph.hpp"

namespace gridloom::quest {

struct Progress {
  std::vector<int> states;     ///< Of each object of the universe.
  std::vector<bool> complete;  ///< Of each node.

  bool operator==(const Progress&) const = default;
};

/// One thing that an event has brought about.
struct Notice {
  enum class Kind { objectChange, nodeActive, nodeComplete, nodeIncomplete, questComplete };

  Kind kind;
  QuestStep step;  ///< Only its node counts, but for an object's change.
};

class Play {
 public:
  /// The graph must outlive the play.
  explicit Play(const Graph& graph);

  /// Handles the event and all that it triggers. Returns nothing if it has no effect.
  std::vector<Notice> send(int object, const std::string& event);

  [[nodiscard]] NodeStatus status(int node) const;
  [[nodiscard]] bool complete() const;
  /// All that have been sent or triggered, with or without effect.
  [[nodiscard]] std::size_t eventsTried() const { return eventsTried_; }

  Progress progress;

 private:
  [[nodiscard]] bool isActive(int node) const;
  [[nodiscard]] int handlerOf(int object) const;
  /// Null if the event has no effect.
  const Transition* handle(int object, const std::string& event, std::vector<Notice>& notices);
  void setComplete(int node, bool complete, std::vector<Notice>& notices);

  const Graph& graph_;
  std::vector<std::vector<int>> followers_;  ///< By node.
  std::vector<std::vector<int>> nodesOf_;    ///< By object, each after the one before.
  std::size_t eventsTried_ = 0;
};

}  // namespace gridloom::quest
