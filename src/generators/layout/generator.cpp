#include "generators/layout/generator.hpp"

#include <cmath>
#include <set>
#include <utility>

#include "core/text.hpp"
#include "generators/layout/floors.hpp"
#include "generators/layout/planarity.hpp"
#include "generators/layout/search.hpp"

namespace gridloom::layout {
namespace {

bool fitsGrid(const Prefab& prefab, Size size) {
  return std::ranges::any_of(prefab.shapes, [&](const Shape& shape) { return fitsIn(shape.size, size); });
}

std::string planOf(Size size) { return formatSize({size.width, size.height, 1}); }

std::string objectionToRoom(const Request& request, const Room& room, int links) {
  const std::string name = "the room " + quote(room.name);
  if (room.floor >= request.size.depth) {
    return name + " is on floor " + std::to_string(room.floor) + ", but the grid is too low: its top floor is " +
           std::to_string(request.size.depth - 1);
  }
  int doors = 0;
  const Prefab* enough = nullptr;
  for (const int number : room.prefabs) {
    const Prefab& prefab = request.prefabs[number];
    doors = std::max(doors, prefab.doors);
    if (prefab.doors < links) continue;
    if (fitsGrid(prefab, request.size)) return "";
    enough = &prefab;
  }
  if (enough == nullptr) {
    return name + " has " + counted(links, "link") + ", but its prefabs have sockets for at most " +
           std::to_string(doors);
  }
  return "the grid is too small for " + name + ", which takes " + planOf(enough->shapes[0].size) + " of " +
         planOf(request.size);
}

/// Leaves each room the prefabs that have enough doors, and fit into the grid.
Graph withUsablePrefabs(const Request& request) {
  Graph graph = request.graph;
  const std::vector<std::vector<int>> linksOf = graph.linksOfRooms();
  for (std::size_t room = 0; room < graph.rooms.size(); ++room) {
    std::erase_if(graph.rooms[room].prefabs, [&](int number) {
      const Prefab& prefab = request.prefabs[number];
      return prefab.doors < std::ssize(linksOf[room]) || !fitsGrid(prefab, request.size);
    });
  }
  return graph;
}

/// For each room, the fewest cells that it can take.
std::vector<int> leastSpaces(const Request& request) {
  std::vector<int> spaces;
  for (const Prefab& prefab : request.prefabs) spaces.push_back(spaceTakenBy(prefab.shapes[0]));
  const Graph graph = withUsablePrefabs(request);
  std::vector<int> least;
  least.reserve(graph.rooms.size());
  for (const Room& room : graph.rooms)
    least.push_back(spaces[std::ranges::min(room.prefabs, {}, [&](int prefab) { return spaces[prefab]; })]);
  return least;
}

/// About the rooms of one floor, or with `none` about all.
std::string objectionToSpace(const Request& request, const std::vector<int>& spaces, int floor) {
  const Graph& graph = request.graph;
  std::vector<int> rooms;
  std::int64_t needed = 0;
  for (int room = 0; room < std::ssize(graph.rooms); ++room) {
    if (floor != none && graph.rooms[room].floor != floor) continue;
    rooms.push_back(room);
    needed += spaces[room];
  }
  const auto [width, height, floors] = request.size;
  const std::int64_t space = std::int64_t{width - 1} * (height - 1) * (floor == none ? floors : 1);
  if (needed <= space) return "";
  return "the grid is too small for the rooms " + graph.namesOf(rooms) + ": they take at least " +
         std::to_string(needed) + " cells, and it has " + std::to_string(space) + " for them";
}

/// The part of the grid that is searched. A vast one would only cost memory.
Size usefulSize(const Request& request) {
  double area = 0;
  for (const Room& room : request.graph.rooms) {
    const int span = spanOf(room, request.prefabs);
    const double side = span + std::min(request.longest, 2 * span) + (request.size.flat() ? 0 : request.storey);
    area += 9 * side * side;
  }
  const auto useful = [&](int side, int other) {
    return static_cast<int>(std::min<double>(side, std::max(std::sqrt(area), area / other)));
  };
  const auto [width, height, floors] = request.size;
  return {useful(width, height), useful(height, width), floors};
}

}  // namespace

std::string objectionTo(const Request& request, Watchdog& watchdog) {
  const Graph& graph = request.graph;
  const std::vector<std::vector<int>> linksOf = graph.linksOfRooms();
  for (std::size_t room = 0; room < graph.rooms.size(); ++room) {
    std::string objection = objectionToRoom(request, graph.rooms[room], static_cast<int>(linksOf[room].size()));
    if (!objection.empty()) return objection;
  }
  const bool hasFloors = std::ranges::any_of(graph.rooms, [](const Room& room) { return room.floor != none; });
  if (hasFloors || request.size.flat()) {
    Effort effort(watchdog);
    SideRandom unused(0, "");
    if (const std::vector<int> rooms = tangledRooms(taskOf(request, unused).graph, effort); !rooms.empty())
      return "the graph is not planar: the ways between " + graph.namesOf(rooms) + " must cross on one floor";
  }
  std::set<int> floors;
  for (const Room& room : graph.rooms) floors.insert(room.floor);
  floors.insert(none);
  const std::vector<int> spaces = leastSpaces(request);
  for (const int floor : floors) {
    if (std::string objection = objectionToSpace(request, spaces, floor); !objection.empty()) return objection;
  }
  return "";
}

std::variant<Layout, std::string> layOut(Request request, SideRandom& random, Watchdog& watchdog) {
  request.graph = withUsablePrefabs(request);
  const Size whole = std::exchange(request.size, usefulSize(request));
  const auto rooms = std::ssize(request.graph.rooms);
  // Some seconds in all. A fresh start, with other floors and another schedule, gets longer each time.
  const std::int64_t budget = 150'000'000 + 750'000 * rooms;
  std::int64_t patience = 2'000'000 + 2'000 * rooms * rooms;
  Effort effort(watchdog);
  std::vector<int> hardest;
  while (effort.spent() < budget) {
    const Task task = taskOf(request, random);
    if (!whole.flat()) {
      effort.spend(patience / 100);
      if (std::vector<int> tangled = tangledRooms(task.graph, effort); !tangled.empty()) {
        hardest = std::move(tangled);
        continue;
      }
    }
    Findings findings = search(task, random, effort, std::min(effort.spent() + patience, budget));
    if (findings.layout) {
      findings.layout->moveBy({(whole.width - task.size.width) / 2, (whole.height - task.size.height) / 2});
      return withStairs(std::move(*findings.layout), task, request);
    }
    hardest = std::move(findings.hardest);
    patience += patience / 4;
  }
  std::erase_if(hardest, [&](int room) { return room >= rooms; });
  return "found no place for " + (hardest.empty() ? "the stairs" : request.graph.namesOf(hardest)) +
         "; a larger grid, a greater 'longest' or more sockets may help";
}

}  // namespace gridloom::layout
