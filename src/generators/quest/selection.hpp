#pragma once

#include <algorithm>
#include <vector>

#include "core/grid/shuffle.hpp"
#include "generators/quest/universe.hpp"

namespace gridloom::quest {

/// Goals that can be in one quest. It holds all that they need. An object has one goal, and perhaps a second that
/// revisits it, and since nothing comes after that one, no node can need an object in two states or depend on its
/// equal.
class Selection {
 public:
  explicit Selection(const Universe& universe) : universe_(universe), goalsOf_(universe.objects.size()) {}

  /// The goal and its prerequisites, as far as they are not here yet. Empty if one of them clashes with what is.
  [[nodiscard]] std::vector<int> missingFor(int goal) const {
    std::vector<int> missing = universe_.goals[goal].prerequisites;
    missing.push_back(goal);
    std::erase_if(missing, [&](int each) { return std::ranges::count(rivalsOf(each), each) > 0; });
    const auto clashes = [&](int each) {
      return std::ssize(rivalsOf(each)) > (universe_.goals[each].revisits ? 1 : 0);
    };
    return std::ranges::any_of(missing, clashes) ? std::vector<int>() : missing;
  }

  void add(const std::vector<int>& missing) {
    for (const int goal : missing) {
      goalsOf_[universe_.goals[goal].object].push_back(goal);
      goals_.push_back(goal);
    }
  }

  /// Each comes after its needs.
  [[nodiscard]] const std::vector<int>& goals() const { return goals_; }

 private:
  [[nodiscard]] const std::vector<int>& rivalsOf(int goal) const { return goalsOf_[universe_.goals[goal].object]; }

  const Universe& universe_;
  std::vector<std::vector<int>> goalsOf_;
  std::vector<int> goals_;
};

/// All goals in a random order, but with every kind's first copy before any second, so that a small quest is varied.
inline std::vector<int> candidateGoals(const Universe& universe, SideRandom& random) {
  std::vector<int> goals = shuffled(indices(universe.goals.size()), random);
  std::ranges::stable_sort(goals, {}, [&](int goal) { return universe.objects[universe.goals[goal].object].copy; });
  return goals;
}

}  // namespace gridloom::quest
