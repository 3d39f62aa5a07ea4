#include "generators/quest/universe.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace gridloom::quest {

std::vector<std::string> Kind::events() const {
  std::vector<std::string> names;
  for (const Transition& each : transitions) {
    if (std::ranges::find(names, each.event) == names.end()) names.push_back(each.event);
  }
  return names;
}

const Transition* Kind::transition(int state, std::string_view event) const {
  const auto found =
      std::ranges::find_if(transitions, [&](auto& each) { return each.from == state && each.event == event; });
  return found != transitions.end() ? &*found : nullptr;
}

void Kind::findRoutes() {
  std::vector<std::vector<int>> exits(states.size());
  for (int index = 0; index < std::ssize(transitions); ++index) exits[transitions[index].from].push_back(index);
  arrivals.assign(states.size(), std::vector<int>(states.size(), none));
  for (int from = 0; from < std::ssize(states); ++from) {
    std::vector<int> queue{from};
    for (std::size_t next = 0; next < queue.size(); ++next) {
      for (const int exit : exits[queue[next]]) {
        const int to = transitions[exit].to;
        if (hasRoute(from, to)) continue;
        arrivals[from][to] = exit;
        queue.push_back(to);
      }
    }
  }
}

std::vector<const Transition*> Kind::route(int from, int to) const {
  std::vector<const Transition*> steps;
  for (; arrivals[from][to] != none; to = steps.back()->from) steps.push_back(&transitions[arrivals[from][to]]);
  std::ranges::reverse(steps);
  return steps;
}

std::span<const int> Universe::partners(int object, int kind) const {
  const std::span<const int> all = kinds[kind].objects;
  return all.size() == kindOf(object).objects.size() ? all.subspan(objects[object].copy, 1) : all;
}

int Universe::objectNamed(std::string_view objectName) const {
  const auto found = std::ranges::find(objects, objectName, &Object::name);
  if (found != objects.end()) return static_cast<int>(found - objects.begin());
  std::vector<std::string> names(objects.size());
  std::ranges::transform(objects, names.begin(), &Object::name);
  throw Error("there is no object " + quote(objectName) + guessOrList(objectName, names, "use", "or"));
}

std::string Universe::describe(const Goal& goal) const {
  return quote(objects[goal.object].name + ":" + kindOf(goal.object).states[goal.state]);
}

}  // namespace gridloom::quest
