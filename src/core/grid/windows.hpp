#pragma once

#include <vector>

#include "core/grid/symmetry.hpp"

namespace gridloom {

/// Cuts square windows out of a flat sample, wrapping round its edges.
class WindowCutter {
 public:
  WindowCutter(int side, Symmetry symmetry)
      : variants_(variantsOf(Box<Point>::generate({side, side, 1}, [](Point at) { return at; }),
                             symmetry & squareSymmetry)) {}

  /// Visits each variant of the window at the corner, duplicates included, as its cells in scan order.
  template <class T, class Visit>
  void forEachVariant(const Box<T>& sample, Point corner, std::vector<T>& cells, Visit&& visit) const {
    for (const Box<Point>& variant : variants_) {
      cells.clear();
      for (const Point from : variant.items) cells.push_back(sample[wrapped(corner + from, sample.size)]);
      visit(cells);
    }
  }

 private:
  /// Where in the window each cell of a variant comes from.
  std::vector<Box<Point>> variants_;
};

}  // namespace gridloom
