#pragma once

#include <vector>

#include "generators/layout/task.hpp"

namespace gridloom::layout {

/// Deals out the prefabs, so that the finished level has as many different ones as its rooms can take.
class Deck {
 public:
  /// The arguments must outlive it.
  Deck(const Task& task, Effort& effort);

  void take(int room, int prefab);
  void putBack(int room);

  /// What the room can take now without leaving a prefab unused, by weighted chance, those first that are most due.
  std::vector<int> offers(int room, SideRandom& random);
  /// Those, and perhaps some more.
  std::vector<int> choices(int room);

 private:
  /// How many different prefabs there can be in the end, if this room takes that prefab, or else one that is used.
  int variety(int room, int prefab = none);
  bool findTaker(int prefab, std::vector<int>& given, std::vector<bool>& asked);

  const Task& task_;
  Effort& effort_;
  std::vector<std::vector<int>> takers_;  ///< For each prefab, the rooms that have it as an alternative.
  std::vector<int> prefabOf_;
  std::vector<int> uses_;
  int used_ = 0;
  int target_ = 0;
};

}  // namespace gridloom::layout
