#pragma once

#include <array>
#include <string>
#include <string_view>
#include <variant>

#include "generators/layout/task.hpp"

namespace gridloom::layout {

/// The first room of the main path, its last, those between, the others, and those of the others that are dead ends.
enum Role { startRole, goalRole, mainRole, sideRole, endRole, roleCount };
constexpr std::array<std::string_view, roleCount> roleNames{"start", "goal", "main", "side", "end"};

struct Wish {
  int rooms = 1;
  int main = 1;  ///< The rooms on the shortest way from the start to the goal, with both.
  int loops = 0;
  int locks = 0;
  std::array<std::vector<int>, roleCount> prefabs;
};

/// Why no seed could grow such a graph, if that is plain to see. Otherwise it is empty.
std::string objectionTo(const Wish& wish, std::span<const Prefab> prefabs);

/// The graph, yet without keys, or why none was found. No room has more links than a prefab of its role has doors.
std::variant<Graph, std::string> growGraph(const Wish& wish, std::span<const Prefab> prefabs, SideRandom& random,
                                           Watchdog& watchdog);

}  // namespace gridloom::layout
