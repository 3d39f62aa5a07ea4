#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/grid/layout.hpp"
#include "core/grid/moves.hpp"

namespace gridloom {

/// A flag for each cell of a layout. Those of the border are clear.
using CellFlags = std::vector<std::uint8_t>;

/// Which cells of a grid are open. All that lies outside is solid.
class FloorPlan {
 public:
  template <class IsOpen>
  FloorPlan(Size size, IsOpen isOpen)
      : layout_(size, {}), steps_(moveOffsets({}, layout_)), open_(flagsWhere(isOpen)) {}

  [[nodiscard]] Size size() const { return layout_.size(); }
  [[nodiscard]] const Layout& layout() const { return layout_; }
  /// The offsets to the cells that share a face with a cell.
  [[nodiscard]] std::span<const int> steps() const { return steps_; }
  [[nodiscard]] const CellFlags& openCells() const { return open_; }
  [[nodiscard]] bool open(Cell cell) const { return open_[cell] != 0; }
  [[nodiscard]] bool openAt(Point at) const { return contains(size(), at) && open(layout_.cell(at)); }
  /// Whether the cell lies in the outermost ring of a flat grid, or the outermost shell of a 3D one.
  [[nodiscard]] bool onRim(Point at) const;

  template <class Holds>
  [[nodiscard]] CellFlags flagsWhere(Holds holds) const {
    CellFlags flags(layout_.cellCapacity());
    forEachPoint(size(), [&](Point at) { flags[layout_.cell(at)] = holds(at) ? 1 : 0; });
    return flags;
  }

  template <class Holds>
  [[nodiscard]] int countOpen(Holds holds) const {
    int count = 0;
    layout_.forEachCell([&](Cell cell) { count += open(cell) && holds(cell) ? 1 : 0; });
    return count;
  }

 private:
  Layout layout_;
  std::vector<int> steps_;
  CellFlags open_;
};

/// Clears the patch of flagged cells that the steps connect with `first`, and leaves its cells in `patch`.
void takePatch(CellFlags& flags, Cell first, std::span<const int> steps, std::vector<Cell>& patch);

/// Visits the cells of each patch, in the scan order of the patches' first cells.
template <class Visit>
void forEachPatch(CellFlags flags, std::span<const int> steps, Visit visit) {
  std::vector<Cell> patch;
  for (Cell cell = 0; cell < std::ssize(flags); ++cell) {
    if (flags[cell] == 0) continue;
    takePatch(flags, cell, steps, patch);
    visit(patch);
  }
}

}  // namespace gridloom
