#include "generators/placing/order.hpp"

#include <array>
#include <charconv>

namespace gridloom {

double PerCell::written(int index) const {
  if (cells.empty()) return uniform;
  std::array<char, 32> text{};
  const char* end = std::to_chars(text.data(), text.data() + text.size(), cells[index]).ptr;
  double number = 0;
  std::from_chars(text.data(), end, number);
  return number;
}

}  // namespace gridloom
