#include "generators/placing/order.hpp"

#include <array>
#include <charconv>

#include "core/text.hpp"

namespace gridloom {

double PerCell::written(int index) const {
  if (cells.empty()) return uniform;
  std::array<char, 32> text{};
  const char* end = std::to_chars(text.data(), text.data() + text.size(), cells[index]).ptr;
  return parseReal({text.data(), end}).value_or(cells[index]);
}

}  // namespace gridloom
