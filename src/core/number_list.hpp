#pragma once

#include <vector>

#include "gridloom/level.hpp"

namespace gridloom {

inline Property numberList(const std::vector<int>& numbers) {
  std::vector<Property> list;
  list.reserve(numbers.size());
  for (const double number : numbers) list.push_back({number});
  return {std::move(list)};
}

inline Property numberList(Size size) { return numberList(std::vector{size.width, size.height, size.depth}); }

}  // namespace gridloom
