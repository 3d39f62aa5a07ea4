#include "generators/layout/floors.hpp"

#include <cmath>
#include <cstdlib>
#include <map>

#include "core/grid/shuffle.hpp"

namespace gridloom::layout {
namespace {

/// Depth first, so that a stretch of the list has few links to the rest.
std::vector<int> tourOf(const Graph& graph, SideRandom& random) {
  std::vector<std::vector<int>> linksOf = graph.linksOfRooms();
  std::vector<int> tour;
  std::vector<bool> seen(graph.rooms.size());
  std::vector<int> waiting;
  for (int room = static_cast<int>(seen.size()) - 1; room >= 0; --room) waiting.push_back(room);
  while (!waiting.empty()) {
    const int room = waiting.back();
    waiting.pop_back();
    if (seen[room]) continue;
    seen[room] = true;
    tour.push_back(room);
    shuffle(linksOf[room], random);
    for (const int link : linksOf[room]) waiting.push_back(graph.links[link].beyond(room));
  }
  return tour;
}

/// Stairs at nearly every link would leave a cycle little chance, so a tall grid is only filled if the rooms need it.
int floorsToUse(const Request& request) {
  double area = 0;
  for (const Room& room : request.graph.rooms) {
    if (!room.prefabs.empty()) area += static_cast<double>(request.prefabs[room.prefabs[0]].shapes[0].size.volume());
  }
  const auto rooms = static_cast<double>(request.graph.rooms.size());
  const double wanted = std::max(std::sqrt(rooms), 3 * area / request.size.width / request.size.height);
  return static_cast<int>(std::min({std::ceil(wanted), rooms, 1.0 * request.size.depth}));
}

void assignFloors(Graph& graph, int floors, SideRandom& random) {
  const int count = static_cast<int>(graph.rooms.size());
  std::vector<int> queue;
  for (int room = 0; room < count; ++room) {
    if (graph.rooms[room].floor != none) queue.push_back(room);
  }
  if (queue.empty() && floors > 1) {
    const std::vector<int> tour = tourOf(graph, random);
    for (int i = 0; i < count; ++i) graph.rooms[tour[i]].floor = i * floors / count;
  }
  const std::vector<std::vector<int>> linksOf = graph.linksOfRooms();
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const int link : linksOf[queue[i]]) {
      const int next = graph.links[link].beyond(queue[i]);
      if (graph.rooms[next].floor != none) continue;
      graph.rooms[next].floor = graph.rooms[queue[i]].floor;
      queue.push_back(next);
    }
  }
  for (Room& room : graph.rooms) room.floor = std::max(room.floor, 0);
}

}  // namespace

Task taskOf(const Request& request, SideRandom& random) {
  Task task{{request.prefabs.begin(), request.prefabs.end()}, request.graph};
  std::vector<Room>& rooms = task.graph.rooms;
  std::vector<Link>& links = task.graph.links;
  assignFloors(task.graph, floorsToUse(request), random);
  task.size = {request.size.width, request.size.height, std::ranges::max(rooms, {}, &Room::floor).floor + 1};
  for (const Link& link : links) task.ways.push_back({rooms[link.from].floor, request.longest});
  std::map<int, int> prefabByRise;
  for (std::size_t link = 0; link < request.graph.links.size(); ++link) {
    const int to = links[link].to;
    const int rise = std::abs(rooms[to].floor - task.ways[link].floor);
    if (rise == 0) continue;
    const auto [prefab, isNew] = prefabByRise.try_emplace(rise, static_cast<int>(task.prefabs.size()));
    if (isNew) task.prefabs.push_back({.doors = 2});
    for (int facing = 0; facing < 4 && isNew; ++facing)
      task.prefabs.back().shapes.push_back(stairsShape(facing, rise * request.storey, rise));
    links[link].to = static_cast<int>(rooms.size());
    links.push_back({links[link].to, to});
    task.ways[link].longest = request.longest - request.longest / 2;
    task.ways.push_back({rooms[to].floor, request.longest / 2});
    rooms.push_back({.prefabs = {prefab->second}, .floor = std::min(rooms[to].floor, task.ways[link].floor)});
  }
  task.linksOf = task.graph.linksOfRooms();
  return task;
}

Layout withStairs(Layout layout, const Task& task, const Request& request) {
  for (std::size_t room = request.graph.rooms.size(); room < layout.rooms.size(); ++room) {
    const Placement& placement = layout.rooms[room];
    const std::vector<Socket>& ends = task.prefabs[placement.prefab].shapes[placement.shape].sockets;
    layout.stairs.push_back({task.linksOf[room][0], placement.corner + ends[0].at, placement.corner + ends[1].at});
    Passage& whole = layout.links[task.linksOf[room][0]];
    const Passage& rest = layout.links[task.linksOf[room][1]];
    whole.toDoor = rest.toDoor;
    whole.corridor.insert(whole.corridor.end(), rest.corridor.begin(), rest.corridor.end());
  }
  layout.rooms.resize(request.graph.rooms.size());
  layout.links.resize(request.graph.links.size());
  return layout;
}

}  // namespace gridloom::layout
