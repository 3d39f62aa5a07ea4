#include "core/grid/grid.hpp"

#include <algorithm>

namespace gridloom {

Grid::Grid(Size size, const Alphabet& alphabet, Size reach) : layout_(size, reach), alphabet_(&alphabet) {
  cells_.assign(layout_.cellCapacity(), alphabet.border());
  layout_.forEachRow([&](Cell start) { std::fill_n(&cells_[start], size.width, 0); });
}

std::vector<Value> Grid::packed() const {
  std::vector<Value> values;
  values.reserve(size().volume());
  layout_.forEachRow([&](Cell start) { values.insert(values.end(), &cells_[start], &cells_[start] + size().width); });
  return values;
}

}  // namespace gridloom
