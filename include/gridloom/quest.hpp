// Quests: tasks that wait for one another, and can always be played to the end. docs/quests.md has the rules.
//
//     const gridloom::Quest quest(gridloom::Universe::load("castle"), {.seed = 7, .nodes = 12});
//     gridloom::QuestPlay play(quest, {.onComplete = [] { rollCredits(); }});
//     if (!play.send("treasury", "open")) say("It will not budge.");
//
// A Universe and a Quest are immutable, cheap to copy and safe to share among threads. A QuestPlay belongs to one
// thread at a time.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "gridloom/error.hpp"
#include "gridloom/files.hpp"

namespace gridloom {

/// The objects, events and rules that quests are made from.
class Universe {
 public:
  /// Loads a file or, if there is no such file, the built-in universe of that name. Throws Error.
  static Universe load(const std::filesystem::path& pathOrName, const Files& files = *diskFiles());
  /// Loads XML from memory. `name` stands for the file in messages. Throws Error.
  static Universe parse(std::string_view xml, const std::string& name = "universe");

  /// The file's name without its folder and extension.
  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] const std::vector<Diagnostic>& warnings() const;

 private:
  friend class Quest;
  struct Impl;
  explicit Universe(std::shared_ptr<const Impl> impl);

  std::shared_ptr<const Impl> impl_;
};

struct QuestOptions {
  std::int32_t seed = 0;
  /// 0 for 12, or as many as a smaller universe has room for.
  int nodes = 0;
  /// The nodes in the longest chain. 0 picks a depth that suits the rest.
  int depth = 0;
  /// The most nodes that one waits for directly, unless rules ask for more. At least 1.
  int branching = 3;
  /// The share of nodes that are not relevant, from 0 to 1. It is less if rules need too many of them.
  double optional = 0.2;
};

/// The task of bringing an object into a state. A node's id is its place in Quest::nodes().
struct QuestNode {
  std::string object;
  std::string state;
  bool relevant = true;    ///< Whether the quest needs it.
  std::vector<int> after;  ///< The nodes that it waits for. Their ids are lower than its own.
};

struct QuestObject {
  std::string name;
  std::vector<std::string> states;  ///< It starts in the first.
  std::vector<std::string> events;
  std::map<std::string, std::string> meta;
};

/// An event that changes an object.
struct QuestStep {
  std::string object;
  std::string event;
  std::string state;       ///< The one that it leads to.
  int node = 0;            ///< The one that handles it.
  bool triggered = false;  ///< Whether an earlier event has set it off, so that nobody has to send it.
};

class Quest {
 public:
  /// Generates a quest, and checks it by playing it. Throws an Error that names the cause if there is none.
  explicit Quest(const Universe& universe, const QuestOptions& options = {});

  [[nodiscard]] const std::vector<QuestNode>& nodes() const;
  /// Those that have a node.
  [[nodiscard]] const std::vector<QuestObject>& objects() const;
  /// One way from the start to the end.
  [[nodiscard]] const std::vector<QuestStep>& solution() const;

  [[nodiscard]] std::string toJson() const;
  /// Writes a .json, .dot or .svg file, whole or not at all. Throws Error.
  void save(const std::filesystem::path& path, Files& files = *diskFiles()) const;

 private:
  friend class QuestPlay;
  struct Impl;

  std::shared_ptr<const Impl> impl_;
};

enum class NodeStatus { inactive, active, complete };

/// Any may be empty. They are called once an event and all that it triggers have been handled, and may send more.
struct QuestCallbacks {
  std::function<void(const QuestStep&)> onObjectChange;
  std::function<void(int node)> onNodeActive;
  std::function<void(int node)> onNodeComplete;
  /// A step back has cost the node its completion or, if it was waiting for that node, its being active.
  std::function<void(int node)> onNodeIncomplete;
  std::function<void()> onComplete;
};

/// One player's way through a quest.
class QuestPlay {
 public:
  /// Calls nothing back: status() tells which nodes are active at the start.
  explicit QuestPlay(const Quest& quest, QuestCallbacks callbacks = {});
  QuestPlay(QuestPlay&& other) noexcept;
  QuestPlay& operator=(QuestPlay&& other) noexcept;
  ~QuestPlay();

  /// Returns whether the event changed the object. Throws Error if the universe has no such object or event.
  bool send(std::string_view object, std::string_view event);

  /// These throw Error for an object or a node that does not exist.
  [[nodiscard]] const std::string& state(std::string_view object) const;
  [[nodiscard]] NodeStatus status(int node) const;
  [[nodiscard]] bool complete() const;

  /// The progress so far, as JSON.
  [[nodiscard]] std::string save() const;
  /// Takes up what save() gave for the same quest, without calling back. `name` stands for the file in messages. Throws
  /// Error, and then changes nothing.
  void restore(std::string_view json, const std::string& name = "saved state");

 private:
  struct Impl;

  std::unique_ptr<Impl> impl_;
};

}  // namespace gridloom
