// Walks the graph as a player would. A key is not used up, so whatever else a player does first, this way stays open.
#include "generators/layout/locks.hpp"

#include <iterator>
#include <set>
#include <tuple>

#include "core/text.hpp"

namespace gridloom::layout {
namespace {

class KeyWalk {
 public:
  explicit KeyWalk(Graph& graph) : graph_(graph), linksOf_(graph.linksOfRooms()), stageOf_(graph.rooms.size(), none) {
    for (const Room& room : graph.rooms) lying_.insert(room.keys.begin(), room.keys.end());
    enter(0);
  }

  std::string run(SideRandom& random) {
    for (;; ++stage_) {
      while (openLocks()) {
      }
      std::vector<int> keyless = shut_;
      std::erase_if(keyless, [&](int link) { return lying_.contains(graph_.links[link].lock); });
      if (keyless.empty()) break;
      hideKeyOf(graph_.links[keyless[random.below(keyless.size())]], random);
    }
    if (shut_.empty()) return "";
    const Link& link = graph_.links[shut_[0]];
    const auto holder = std::ranges::find_if(
        graph_.rooms, [&](const Room& room) { return std::ranges::count(room.keys, link.lock) > 0; });
    return "the lock between " + graph_.namesOf({link.from, link.to}) + " can never be opened: its key " +
           quote(link.lock) + " lies in " + quote(holder->name) + ", which cannot be reached from " +
           quote(graph_.rooms[0].name) + " before";
  }

 private:
  void enter(int first) {
    for (std::vector<int> waiting{first}; !waiting.empty();) {
      const int room = waiting.back();
      waiting.pop_back();
      if (stageOf_[room] != none) continue;
      stageOf_[room] = stage_;
      held_.insert(graph_.rooms[room].keys.begin(), graph_.rooms[room].keys.end());
      for (const int link : linksOf_[room]) {
        if (graph_.links[link].lock.empty()) {
          waiting.push_back(graph_.links[link].beyond(room));
        } else {
          shut_.push_back(link);
        }
      }
    }
  }

  /// Returns whether there were any.
  bool openLocks() {
    const auto fits = [&](int link) { return held_.contains(graph_.links[link].lock); };
    std::vector<int> opened;
    std::ranges::copy_if(shut_, std::back_inserter(opened), fits);
    std::erase_if(shut_, fits);
    for (const int link : opened) {
      enter(graph_.links[link].from);
      enter(graph_.links[link].to);
    }
    return !opened.empty();
  }

  /// Behind the lock before, so that every lock matters; at a dead end; and far from its own lock.
  void hideKeyOf(const Link& link, SideRandom& random) {
    const std::vector<int> depths = graph_.depthsFrom(link.from);
    std::vector<std::tuple<int, bool, bool, double>> merits;
    for (std::size_t room = 0; room < depths.size(); ++room) {
      const bool isSpare = room != 0 && graph_.rooms[room].keys.empty() && graph_.rooms[room].kind != "goal";
      merits.emplace_back(stageOf_[room], isSpare, linksOf_[room].size() == 1, depths[room] * (1 + random.real()));
    }
    graph_.rooms[std::ranges::max_element(merits) - merits.begin()].keys.push_back(link.lock);
    lying_.insert(link.lock);
    held_.insert(link.lock);
  }

  Graph& graph_;
  std::vector<std::vector<int>> linksOf_;
  std::vector<int> stageOf_;  ///< For each room, how many keys had been hidden when it came within reach.
  int stage_ = 0;
  std::set<std::string> lying_;
  std::set<std::string> held_;
  std::vector<int> shut_;  ///< The locked links that the player has come to.
};

}  // namespace

std::string hideKeys(Graph& graph, SideRandom& random) { return KeyWalk(graph).run(random); }

}  // namespace gridloom::layout
