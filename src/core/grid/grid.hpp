#pragma once

#include <memory>
#include <vector>

#include "core/buffer.hpp"
#include "core/grid/alphabet.hpp"
#include "core/grid/layout.hpp"

namespace gridloom {

/// What a model says about one of its grids.
struct GridSpec {
  Alphabet alphabet;
  Size reach;  ///< Holds each pattern that is matched on the grid.
};

/// A value for each cell of a layout, and the alphabet's border value outside.
class Grid {
 public:
  /// All cells hold value 0. The alphabet must outlive the grid.
  Grid(Size size, const Alphabet& alphabet, Size reach);
  Grid(Size size, const GridSpec& spec) : Grid(size, spec.alphabet, spec.reach) {}

  [[nodiscard]] const Layout& layout() const { return layout_; }
  [[nodiscard]] Size size() const { return layout_.size(); }
  [[nodiscard]] const Alphabet& alphabet() const { return *alphabet_; }

  Value* cells() { return cells_.data(); }
  [[nodiscard]] const Value* cells() const { return cells_.data(); }
  Value& operator[](Cell cell) { return cells_[cell]; }
  Value operator[](Cell cell) const { return cells_[cell]; }
  Value& operator[](Point at) { return cells_[layout_.cell(at)]; }
  Value operator[](Point at) const { return cells_[layout_.cell(at)]; }

  /// The cells in scan order, without the border.
  [[nodiscard]] std::vector<Value> packed() const;

 private:
  Layout layout_;
  const Alphabet* alphabet_;
  Buffer<Value> cells_;
};

}  // namespace gridloom
