// Grows a graph on squared paper, a room to a square, with links only between neighbours. So it is planar, and its
// rooms have space to lie in.
#include "generators/layout/growth.hpp"

#include <map>
#include <optional>
#include <tuple>

#include "core/grid/shuffle.hpp"
#include "core/text.hpp"

namespace gridloom::layout {
namespace {

int mostDoors(const Wish& wish, Role role, std::span<const Prefab> prefabs) {
  int doors = 0;
  for (const int prefab : wish.prefabs[role]) doors = std::max(doors, prefabs[prefab].doors);
  return doors;
}

class Growth {
 public:
  /// With a higher `closeness`, rooms have more neighbours, which loops need.
  Growth(const Wish& wish, std::span<const Prefab> prefabs, int closeness, SideRandom& random, Watchdog& watchdog)
      : wish_(wish), closeness_(closeness), random_(random), watchdog_(watchdog) {
    for (const Role role : {startRole, mainRole, sideRole}) doors_[role] = mostDoors(wish, role, prefabs);
    doors_[sideRole] = std::max(doors_[sideRole], 1);
    doors_[goalRole] = 1;
  }

  /// Returns what it has found no space for, if anything.
  std::optional<std::string> run() {
    if (!walkMainPath()) return "a main path of " + counted(wish_.main, "room");
    if (!addSideRooms()) return counted(wish_.rooms - wish_.main, "side room");
    if (!closeLoops()) return counted(wish_.loops, "loop") + " that leave the main path the shortest way";
    if (!lockLinks()) return counted(wish_.locks, "lock") + " with no way round them";
    nameRooms();
    return std::nullopt;
  }

  Graph graph;

 private:
  struct Square {
    Point at;
    Role role;
    int links = 0;
  };

  [[nodiscard]] int roomAt(Point at) const {
    const auto found = rooms_.find({at.x, at.y});
    return found != rooms_.end() ? found->second : none;
  }
  [[nodiscard]] bool hasSpareDoor(int room) const {
    return room != none && squares_[room].links < doors_[squares_[room].role];
  }

  void link(int from, int to) {
    graph.links.push_back({from, to});
    ++squares_[from].links;
    ++squares_[to].links;
  }

  void add(Point at, Role role, int parent) {
    const int room = static_cast<int>(squares_.size());
    rooms_[{at.x, at.y}] = room;
    squares_.push_back({at, role});
    graph.rooms.emplace_back();
    if (parent != none) link(parent, room);
  }

  /// It never steps to the left, so it cannot shut itself in.
  bool walkMainPath() {
    add({}, startRole, none);
    for (int room = 1; room < wish_.main; ++room) {
      Point at;
      while (roomAt(at) != none) at = squares_.back().at + headings[(3 + random_.below(3)) % 4];
      if (!hasSpareDoor(room - 1)) return false;
      add(at, room + 1 == wish_.main ? goalRole : mainRole, room - 1);
    }
    return true;
  }

  bool addSideRooms() {
    while (std::ssize(squares_) < wish_.rooms) {
      std::vector<std::pair<int, Point>> free;
      for (int room = 0; room < std::ssize(squares_); ++room) {
        for (const Point step : headings) {
          if (hasSpareDoor(room) && roomAt(squares_[room].at + step) == none)
            free.emplace_back(room, squares_[room].at + step);
        }
      }
      watchdog_.spend(8 * squares_.size());
      if (free.empty()) return false;
      shuffle(free, random_);
      free.resize(std::min<std::size_t>(free.size(), closeness_));
      const auto [parent, at] = *std::ranges::max_element(free, {}, [&](const auto& place) {
        return std::ranges::count_if(headings, [&](Point step) { return hasSpareDoor(roomAt(place.second + step)); });
      });
      add(at, sideRole, parent);
    }
    return true;
  }

  bool closeLoops() {
    std::vector<std::pair<int, int>> pairs;
    for (int room = 0; room < wish_.rooms; ++room) {
      for (const Point step : headings) {
        const int other = roomAt(squares_[room].at + step);
        if (other > room && graph.links[other - 1].from != room) pairs.emplace_back(room, other);
      }
    }
    shuffle(pairs, random_);
    int loops = 0;
    for (const auto& [from, to] : pairs) {
      if (loops == wish_.loops || !hasSpareDoor(from) || !hasSpareDoor(to)) continue;
      watchdog_.spend(8 * squares_.size());
      graph.links.push_back({from, to});
      const bool isShortCut = graph.depthsFrom(0)[wish_.main - 1] < wish_.main - 1;
      graph.links.pop_back();
      if (isShortCut) continue;
      link(from, to);
      ++loops;
    }
    return loops == wish_.loops;
  }

  /// The goal's link first, then others of the main path, then any. A lock at the start would leave its key no place
  /// but the start, so those come last.
  bool lockLinks() {
    std::vector<int> links = shuffled(indices(graph.links.size()), random_);
    std::ranges::stable_sort(links, {}, [&](int link) {
      return std::tuple(link != wish_.main - 2, graph.links[link].from == 0, link >= wish_.main - 1);
    });
    int locks = 0;
    for (std::size_t i = 0; i < links.size() && locks < wish_.locks; ++i) {
      watchdog_.spend(16 * squares_.size());
      Graph without = graph;
      without.links.erase(without.links.begin() + links[i]);
      if (std::ranges::count(without.depthsFrom(0), none) > 0)
        graph.links[links[i]].lock = "key" + std::to_string(++locks);
    }
    return locks == wish_.locks;
  }

  void nameRooms() {
    std::array<int, roleCount> counts{};
    for (std::size_t room = 0; room < squares_.size(); ++room) {
      const Role role = squares_[room].role == sideRole && squares_[room].links == 1 ? endRole : squares_[room].role;
      const std::string kind(roleNames[role]);
      graph.rooms[room] = {role < mainRole ? kind : kind + std::to_string(++counts[role]), kind, wish_.prefabs[role]};
    }
  }

  const Wish& wish_;
  int closeness_;
  SideRandom& random_;
  Watchdog& watchdog_;
  std::array<int, roleCount> doors_{};
  std::vector<Square> squares_;
  std::map<std::pair<int, int>, int> rooms_;
};

}  // namespace

std::string objectionTo(const Wish& wish, std::span<const Prefab> prefabs) {
  const std::string rooms = counted(wish.rooms, "room");
  if (wish.main > wish.rooms) return "a main path of " + std::to_string(wish.main) + " is longer than " + rooms;
  if (wish.main < std::min(wish.rooms, 2)) return "the main path needs two rooms, for the start and the goal";
  if (wish.locks >= wish.rooms) return rooms + " are too few for " + counted(wish.locks, "lock");
  if (wish.loops > std::max(wish.rooms - 4, 0)) return rooms + " are too few for " + counted(wish.loops, "loop");
  const std::array<std::pair<Role, int>, 4> needs{
      {{startRole, 1}, {goalRole, 1}, {mainRole, wish.main > 2 ? 2 : 0}, {endRole, wish.rooms > wish.main ? 1 : 0}}};
  if (wish.prefabs[startRole].empty()) return "no prefab has the role 'start'";
  for (const auto& [role, doors] : needs) {
    if (wish.rooms > 1 && mostDoors(wish, role, prefabs) < doors)
      return "no prefab for the role " + quote(roleNames[role]) + " has sockets for " + counted(doors, "door");
  }
  return "";
}

std::variant<Graph, std::string> growGraph(const Wish& wish, std::span<const Prefab> prefabs, SideRandom& random,
                                           Watchdog& watchdog) {
  const int attempts = 20 + 5000 / wish.rooms;
  std::string lacking;
  for (int attempt = 0; attempt < attempts; ++attempt) {
    Growth growth(wish, prefabs, wish.loops > 0 ? 1 << attempt % 5 : 1, random, watchdog);
    const std::optional<std::string> missed = growth.run();
    if (!missed) return std::move(growth.graph);
    lacking = *missed;
  }
  return "found no graph of " + counted(wish.rooms, "room") + " with " + lacking +
         "; more side rooms, or prefabs with more sockets, may help";
}

}  // namespace gridloom::layout
