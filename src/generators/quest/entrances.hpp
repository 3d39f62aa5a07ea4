#pragma once

#include <vector>

#include "generators/quest/floor_map.hpp"

namespace gridloom::quest {

/// For every place at once, the neighbours from which a walk from the start can enter it for the first time.
class Entrances {
 public:
  /// The map must outlive it.
  Entrances(const FloorMap& map, int start);

  /// In the order of its neighbours. The place must be one that can be reached, other than the start.
  [[nodiscard]] std::vector<int> of(int place) const;

 private:
  const FloorMap& map_;
  std::vector<int> visitOf_;  ///< For each place, how many the search had found before it.
  std::vector<int> blockOf_;  ///< The biconnected part that holds the step by which the search found it.
};

}  // namespace gridloom::quest
