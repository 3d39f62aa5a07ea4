// The greatest variety is a largest matching of the unused prefabs with the rooms that have none yet.
#include "generators/layout/deck.hpp"

#include <utility>

#include "core/maths/maths.hpp"

namespace gridloom::layout {

Deck::Deck(const Task& task, Effort& effort)
    : task_(task),
      effort_(effort),
      takers_(task.prefabs.size()),
      prefabOf_(task.graph.rooms.size(), none),
      uses_(task.prefabs.size()) {
  for (int room = 0; room < std::ssize(prefabOf_); ++room) {
    for (const int prefab : task.graph.rooms[room].prefabs) takers_[prefab].push_back(room);
  }
  target_ = variety(none);
}

void Deck::take(int room, int prefab) {
  prefabOf_[room] = prefab;
  used_ += uses_[prefab]++ == 0 ? 1 : 0;
}

void Deck::putBack(int room) { used_ -= --uses_[std::exchange(prefabOf_[room], none)] == 0 ? 1 : 0; }

bool Deck::findTaker(int prefab, std::vector<int>& given, std::vector<bool>& asked) {
  effort_.spend(1 + takers_[prefab].size() / 8);
  for (const bool mayDisplace : {false, true}) {
    for (const int room : takers_[prefab]) {
      if (prefabOf_[room] != none || asked[room] || (given[room] != none) != mayDisplace) continue;
      asked[room] = mayDisplace;
      if (mayDisplace && !findTaker(given[room], given, asked)) continue;
      given[room] = prefab;
      return true;
    }
  }
  return false;
}

int Deck::variety(int room, int prefab) {
  int count = used_ + (prefab != none ? 1 : 0);
  std::vector<int> given(prefabOf_.size(), none);
  std::vector<bool> atFirst(given.size());
  if (room != none) atFirst[room] = true;
  std::vector<bool> asked = atFirst;
  for (int other = 0; other < std::ssize(uses_); ++other) {
    if (uses_[other] > 0 || other == prefab || !findTaker(other, given, asked)) continue;
    ++count;
    asked = atFirst;
  }
  return count;
}

std::vector<int> Deck::choices(int room) {
  std::vector<int> prefabs = task_.graph.rooms[room].prefabs;
  if (used_ < target_ && variety(room) < target_) std::erase_if(prefabs, [&](int one) { return uses_[one] > 0; });
  return prefabs;
}

std::vector<int> Deck::offers(int room, SideRandom& random) {
  constexpr std::size_t most = 12;  // More would seldom be tried, and each unused one takes a matching.
  std::vector<std::pair<double, int>> ranked;
  for (const int prefab : choices(room)) {
    const double weight = task_.prefabs[prefab].weight;
    const double lot = random.real();
    ranked.emplace_back(uses_[prefab] > 0 ? (uses_[prefab] + lot) / weight : weight / maths::log(lot), prefab);
  }
  std::ranges::sort(ranked);
  std::vector<int> prefabs;
  for (const auto& [rank, prefab] : ranked) {
    if (prefabs.size() < most && (uses_[prefab] > 0 || variety(room, prefab) >= target_)) prefabs.push_back(prefab);
  }
  return prefabs;
}

}  // namespace gridloom::layout
