#pragma once

#include <set>
#include <utility>
#include <vector>

#include "generators/quest/universe.hpp"

namespace gridloom::quest {

/// What one side of a rule names.
struct Subject {
  int kind = 0;
  int state = none;  ///< `none` for all the kind's goals.
  Location location;
};

struct Before {
  Subject first;  ///< Its state is one of its goals.
  Subject then;
  bool isTrigger = false;
};

struct Rules {
  std::vector<Before> before;
  std::set<std::pair<int, int>> last;  ///< The kinds and states of subjects.
};

/// The goals of the universe's objects under these rules. Throws Error if the rules contradict each other.
std::vector<Goal> deriveGoals(const Universe& universe, const Rules& rules);

}  // namespace gridloom::quest
