#pragma once

#include <numeric>
#include <utility>
#include <vector>

#include "core/grid/side_random.hpp"

namespace gridloom {

/// The standard library's shuffle differs from one implementation to the next.
template <class T>
void shuffle(std::vector<T>& items, SideRandom& random) {
  for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[random.below(i)]);
}

inline std::vector<int> shuffled(std::vector<int> items, SideRandom& random) {
  shuffle(items, random);
  return items;
}

/// 0 to count - 1.
inline std::vector<int> indices(std::size_t count) {
  std::vector<int> all(count);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

}  // namespace gridloom
