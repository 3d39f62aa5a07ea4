#include "generators/layout/request.hpp"

#include "core/text.hpp"

namespace gridloom::layout {

int spanOf(const Room& room, std::span<const Prefab> prefabs) {
  int span = 0;
  for (const int prefab : room.prefabs) {
    const Size size = prefabs[prefab].shapes[0].size;
    span = std::max({span, size.width, size.height});
  }
  return span;
}

std::vector<std::vector<int>> Graph::linksOfRooms() const {
  std::vector<std::vector<int>> lists(rooms.size());
  for (int link = 0; link < std::ssize(links); ++link) {
    lists[links[link].from].push_back(link);
    lists[links[link].to].push_back(link);
  }
  return lists;
}

std::vector<int> Graph::depthsFrom(int room) const {
  const std::vector<std::vector<int>> linksOf = linksOfRooms();
  std::vector<int> depths(rooms.size(), none);
  depths[room] = 0;
  std::vector<int> queue{room};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const int link : linksOf[queue[i]]) {
      const int next = links[link].beyond(queue[i]);
      if (depths[next] != none) continue;
      depths[next] = depths[queue[i]] + 1;
      queue.push_back(next);
    }
  }
  return depths;
}

std::string Graph::namesOf(const std::vector<int>& some) const {
  constexpr std::size_t mostNamed = 12;
  std::vector<std::string> names;
  for (std::size_t i = 0; i < std::min(some.size(), mostNamed); ++i) names.push_back(quote(rooms[some[i]].name));
  if (some.size() > mostNamed) names.push_back(std::to_string(some.size() - mostNamed) + " more");
  return listed(names, "and");
}

void Layout::moveBy(Point step) {
  for (Placement& room : rooms) room.corner = room.corner + step;
  for (Passage& link : links) {
    link.fromDoor = link.fromDoor + step;
    link.toDoor = link.toDoor + step;
    for (Point& at : link.corridor) at = at + step;
  }
  for (Stairs& flight : stairs) flight = {flight.link, flight.foot + step, flight.head + step};
}

}  // namespace gridloom::layout
