#include "language/loading/color_numbering.hpp"

#include <algorithm>

#include "core/limits.hpp"

namespace gridloom {

Box<std::uint8_t> ColorNumbering::number(const Box<std::uint32_t>& picture) {
  return Box<std::uint8_t>::generate(picture.size, [&](Point at) {
    const auto index = std::ranges::find(colors_, picture[at]) - colors_.begin();
    if (index == count() && index <= limits::valueSets) colors_.push_back(picture[at]);
    return static_cast<std::uint8_t>(std::min<std::ptrdiff_t>(index, limits::valueSets));
  });
}

}  // namespace gridloom
