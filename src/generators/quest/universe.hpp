// A universe once it is read: its objects, and the goals that a quest can set, with what each needs.
#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/source.hpp"

namespace gridloom::quest {

constexpr int none = -1;

struct Trigger {
  int kind = 0;
  std::string event;
};

struct Transition {
  std::string event;
  int from = 0;
  int to = 0;
  std::vector<Trigger> triggers;
};

/// What the copies of an <object> share.
struct Kind {
  std::string name;
  Location location;
  std::vector<std::string> states;  ///< An object starts in the first.
  std::vector<int> goalStates;
  std::vector<Transition> transitions;
  std::map<std::string, std::string> meta;
  std::vector<int> objects;
  /// For each state and each other, the last of the fewest transitions from the one to the other, or `none`.
  std::vector<std::vector<int>> arrivals;

  /// Fills `arrivals`, once the states and transitions are complete.
  void findRoutes();

  /// Without repeats.
  [[nodiscard]] std::vector<std::string> events() const;
  /// Null if the event does nothing in that state.
  [[nodiscard]] const Transition* transition(int state, std::string_view event) const;
  [[nodiscard]] bool hasRoute(int from, int to) const { return from == to || arrivals[from][to] != none; }
  /// The fewest transitions that lead from one state to another. Empty if none do.
  [[nodiscard]] std::vector<const Transition*> route(int from, int to) const;
};

struct Object {
  std::string name;
  int kind = 0;
  int copy = 0;
};

/// An object in a state, which may become a node of a quest.
struct Goal {
  int object = 0;
  int state = 0;
  std::vector<int> needs;          ///< The goals that rules put directly before it.
  std::vector<int> prerequisites;  ///< Those, and all that they need in turn, in rising order.
  int chain = 1;                   ///< The length of the longest chain of needs that ends in it.
  bool triggered = false;          ///< An event of one of its needs brings it about.
  bool revisits = false;           ///< It needs its own object in another state, so nothing can come after it.
  bool last = false;
};

struct Universe {
  std::string name;
  std::string file;
  std::vector<Kind> kinds;
  std::vector<Object> objects;
  std::vector<Goal> goals;  ///< Each comes after its needs.
  std::vector<Diagnostic> warnings;

  [[nodiscard]] const Kind& kindOf(int object) const { return kinds[objects[object].kind]; }
  /// The objects of a kind that a rule or trigger joins to this one: its counterpart if there are as many of each, else
  /// all.
  [[nodiscard]] std::span<const int> partners(int object, int kind) const;
  /// Throws Error if there is none of that name.
  [[nodiscard]] int objectNamed(std::string_view objectName) const;
  /// 'object:state', for messages.
  [[nodiscard]] std::string describe(const Goal& goal) const;
};

}  // namespace gridloom::quest
