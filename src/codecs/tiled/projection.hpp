#pragma once

#include "codecs/tiled/layer_data.hpp"
#include "core/grid/geometry.hpp"

namespace gridloom::tiled {

struct Pixels {
  double x = 0;
  double y = 0;

  friend Pixels operator+(Pixels a, Pixels b) { return {a.x + b.x, a.y + b.y}; }
  friend Pixels operator-(Pixels a, Pixels b) { return {a.x - b.x, a.y - b.y}; }
};

/// Where the cells and objects of a map lie in its picture.
class Projection {
 public:
  /// Hexagons are staggered too, with a side that is not 0.
  enum class Kind { orthogonal, isometric, staggered };

  /// Throws Error.
  explicit Projection(const Tag& map);

  Kind kind = Kind::orthogonal;
  Size cell;
  bool hexagonal = false;
  bool staggersColumns = false;

  /// Whether a staggered row, or column, is shifted.
  [[nodiscard]] bool isShifted(int index) const { return (index & 1) == shiftedParity_; }
  /// The top left corner of the box round a cell.
  [[nodiscard]] Pixels cornerOf(Point at) const;
  [[nodiscard]] Pixels middleOf(Point at) const { return cornerOf(at) + Pixels{cell.width / 2.0, cell.height / 2.0}; }
  /// Cells beyond the range of maps count as its edge.
  [[nodiscard]] Point cellAt(Pixels spot) const;

  /// From an object's x and y to the picture, and back. These differ only in an isometric map.
  [[nodiscard]] Pixels shown(Pixels position) const;
  [[nodiscard]] Pixels positionAt(Pixels spot) const;
  /// A cell in the measure of an object's position.
  [[nodiscard]] Pixels step() const;

 private:
  int shiftedParity_ = 1;
  int side_ = 0;
  double originX_ = 0;
};

}  // namespace gridloom::tiled
