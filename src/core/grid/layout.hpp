#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "core/bits.hpp"
#include "core/grid/geometry.hpp"
#include "core/simd/kernels.hpp"

namespace gridloom {

/// A cell's place in the arrays and planes of a Layout. Cells rise in scan order.
using Cell = std::int32_t;

/// Why there can be no grid of this size, or nothing if there can.
std::string sizeProblem(Size size);
/// Throws that as an Error.
void checkSize(Size size);

/// How a grid lies in memory. A border of one cell surrounds it, and margins before and after it take the reads of a
/// pattern that hangs over an edge. So neighbours are fixed offsets, and no loop checks bounds.
class Layout {
 public:
  /// `reach` holds each pattern that will be matched. The size must have no problem.
  Layout(Size size, Size reach);

  [[nodiscard]] Size size() const { return size_; }
  [[nodiscard]] int offset(Point step) const { return step.x + step.y * rowStride_ + step.z * layerStride_; }
  [[nodiscard]] Cell cell(Point at) const { return first_ + offset(at); }
  [[nodiscard]] Point point(Cell cell) const {
    const int inLayer = (cell - first_) % layerStride_;
    return {inLayer % rowStride_, inLayer / rowStride_, (cell - first_) / layerStride_};
  }
  [[nodiscard]] Cell first() const { return first_; }
  [[nodiscard]] Cell last() const { return cell(lastPoint(size_)); }

  /// The length of an array with an element for each cell, margins included.
  [[nodiscard]] std::size_t cellCapacity() const { return capacity_; }
  [[nodiscard]] std::size_t wordCapacity() const { return capacity_ / wordBits; }
  /// The whole blocks of a plane that hold these cells, both included.
  static WordRange wordsBetween(Cell from, Cell to) {
    return {from / simd::blockCells * simd::blockWords, (to / simd::blockCells + 1) * simd::blockWords};
  }
  [[nodiscard]] WordRange words() const { return wordsBetween(first(), last()); }

  /// Visits the first cell of each row, in scan order.
  template <class Visit>
  void forEachRow(Visit&& visit) const {
    forEachPoint({1, size_.height, size_.depth}, [&](Point at) { visit(cell(at)); });
  }

  template <class Visit>
  void forEachCell(Visit&& visit) const {
    forEachRow([&, width = size_.width](Cell start) {
      for (Cell cell = start; cell < start + width; ++cell) visit(cell);
    });
  }

 private:
  Size size_;
  int rowStride_;
  int layerStride_;
  Cell first_;
  std::size_t capacity_;
};

}  // namespace gridloom
