#include "generators/layout/steps.hpp"

#include <functional>
#include <limits>
#include <numeric>

#include "core/grid/shuffle.hpp"

namespace gridloom::layout {
namespace {

class Scheduler {
 public:
  Scheduler(const Task& task, SideRandom& random, Effort& effort)
      : links_(task.graph.links), linksOf_(task.linksOf), effort_(effort), stepOf_(linksOf_.size(), none) {
    for (std::vector<int>& links : linksOf_) shuffle(links, random);
    shuffled_ = shuffled(indices(linksOf_.size()), random);
  }

  Schedule run() {
    while (laid_.size() < linksOf_.size()) {
      if (!addShortestChain() && !addLargestBranches()) add({{middleRoom()}});
    }
    return {steps_, loads()};
  }

 private:
  /// A breadth-first search through the rooms that have no step yet.
  struct Spread {
    std::vector<int> rooms;  ///< In the order in which they were found, the sources first.
    std::vector<int> depths;
    std::vector<int> entries;  ///< The link by which each was found.
    std::vector<int> gates;    ///< The first link on the way to it.
  };

  Spread spreadFrom(const std::vector<int>& sources) {
    const std::vector<int> unknown(linksOf_.size(), none);
    Spread spread{sources, unknown, unknown, unknown};
    for (const int room : sources) spread.depths[room] = 0;
    for (std::size_t i = 0; i < spread.rooms.size(); ++i) {
      const int room = spread.rooms[i];
      for (const int link : linksOf_[room]) {
        const int next = links_[link].beyond(room);
        if (spread.depths[next] != none || stepOf_[next] != none) continue;
        spread.rooms.push_back(next);
        spread.depths[next] = spread.depths[room] + 1;
        spread.entries[next] = link;
        spread.gates[next] = spread.depths[room] == 0 ? link : spread.gates[room];
      }
    }
    effort_.spend(linksOf_.size());
    return spread;
  }

  /// Of one of the parts that are left, the room with the shortest ways to the others.
  int middleRoom() {
    const int any = *std::ranges::find(shuffled_, none, [&](int room) { return stepOf_[room]; });
    std::pair best{std::numeric_limits<int>::max(), any};
    for (const int room : spreadFrom({any}).rooms) {
      const std::vector<int> depths = spreadFrom({room}).depths;
      if (const int sum = std::accumulate(depths.begin(), depths.end(), 0); sum < best.first) best = {sum, room};
    }
    return best.second;
  }

  /// A chain is where the ways through two gates meet.
  bool addShortestChain() {
    const Spread spread = spreadFrom(laid_);
    int shortest = std::numeric_limits<int>::max();
    int meeting = none;
    for (const int room : std::span(spread.rooms).subspan(laid_.size())) {
      for (const int link : linksOf_[room]) {
        const int other = links_[link].beyond(room);
        const int length = spread.depths[room] + spread.depths[other];
        if (link == spread.entries[room] || spread.gates[room] == spread.gates[other] || length >= shortest) continue;
        shortest = length;
        meeting = link;
      }
    }
    if (meeting == none) return false;
    Step step{.links = {meeting}};
    for (int room : {links_[meeting].from, links_[meeting].to}) {
      std::ranges::reverse(step.rooms);
      std::ranges::reverse(step.links);
      for (; stepOf_[room] == none; room = links_[spread.entries[room]].beyond(room)) {
        step.rooms.push_back(room);
        step.links.push_back(spread.entries[room]);
      }
    }
    add(std::move(step));
    return true;
  }

  /// All the neighbours of the room that has the most behind it.
  bool addLargestBranches() {
    const Spread spread = spreadFrom(laid_);
    std::vector<int> behind(links_.size());
    for (const int room : std::span(spread.rooms).subspan(laid_.size())) ++behind[spread.gates[room]];
    const auto branchesOf = [&](int room) {
      return std::accumulate(linksOf_[room].begin(), linksOf_[room].end(), 0,
                             [&](int sum, int link) { return sum + behind[link]; });
    };
    if (spread.rooms.size() == laid_.size()) return false;
    const int parent = *std::ranges::max_element(laid_, {}, branchesOf);
    std::vector<int> gates = linksOf_[parent];
    std::erase_if(gates, [&](int link) { return behind[link] == 0; });
    std::ranges::stable_sort(gates, std::greater(), [&](int link) { return behind[link]; });
    for (const int link : gates) add({{links_[link].beyond(parent)}, {link}});
    return true;
  }

  void add(Step step) {
    const int number = static_cast<int>(steps_.size());
    for (const int room : step.rooms) {
      for (const int link : linksOf_[room]) {
        const int other = links_[link].beyond(room);
        if (stepOf_[other] == none || stepOf_[other] == number) continue;
        step.anchors.push_back(other);
        steps_[stepOf_[other]].dependants.push_back(number);
      }
      stepOf_[room] = number;
      laid_.push_back(room);
    }
    steps_.push_back(std::move(step));
  }

  /// A step and all that hangs on it is shared among the links to its anchors.
  [[nodiscard]] std::vector<double> loads() const {
    std::vector<double> loads(links_.size());
    for (int number = static_cast<int>(steps_.size()) - 1; number >= 0; --number) {
      const Step& step = steps_[number];
      auto total = static_cast<double>(step.rooms.size());
      std::vector<int> bearers;
      for (const int room : step.rooms) {
        for (const int link : linksOf_[room]) {
          total += loads[link];
          if (stepOf_[links_[link].beyond(room)] < number) bearers.push_back(link);
        }
      }
      for (const int link : step.links) loads[link] = 1;
      for (const int link : bearers) loads[link] = total / static_cast<double>(bearers.size());
    }
    return loads;
  }

  const std::vector<Link>& links_;
  std::vector<std::vector<int>> linksOf_;
  Effort& effort_;
  std::vector<int> stepOf_;
  std::vector<int> shuffled_;
  std::vector<int> laid_;
  std::vector<Step> steps_;
};

}  // namespace

Schedule scheduleOf(const Task& task, SideRandom& random, Effort& effort) {
  return Scheduler(task, random, effort).run();
}

}  // namespace gridloom::layout
