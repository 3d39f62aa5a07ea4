#pragma once

#include <map>
#include <span>
#include <vector>

#include "core/value_set.hpp"
#include "language/engine/repair/mosaic.hpp"

namespace gridloom {

/// The grid of values that a mosaic's tiles make. Its cells are called spots here, and are numbered in scan order.
class Surface {
 public:
  /// Where blocks overlap, a spot shows the last. In a gap between them it has value 0.
  Surface(Size size, Size stride, std::span<const Box<Value>> blocks, Mosaic& mosaic);

  [[nodiscard]] Size size() const { return size_; }
  [[nodiscard]] int spotCount() const { return static_cast<int>(size_.volume()); }
  /// The cell of the mosaic whose tile shows at the spot, and the place of the spot in that tile's block.
  [[nodiscard]] Point ownerOf(int spot) const;
  [[nodiscard]] Point placeInBlock(int spot) const;
  [[nodiscard]] std::vector<int> spotsOf(std::span<const int> cells) const;

  template <class Visit>
  void forEachNeighbour(int spot, const Visit& visit) const {
    const Point at = pointOf(spot, size_);
    const int floor = size_.width * size_.height;
    if (at.x > 0) visit(spot - 1);
    if (at.x + 1 < size_.width) visit(spot + 1);
    if (at.y > 0) visit(spot - size_.width);
    if (at.y + 1 < size_.height) visit(spot + size_.width);
    if (at.z > 0) visit(spot - floor);
    if (at.z + 1 < size_.depth) visit(spot + floor);
  }

  /// As in Mosaic, for the tiles that give a spot one of these values.
  void restrict(int spot, ValueSet values) { mosaic_.restrict(cellOf(spot), tilesWith(spot, values)); }
  bool couldHold(int spot, ValueSet values) { return mosaic_.couldHold(cellOf(spot), tilesWith(spot, values)); }
  bool canHold(int spot, ValueSet values) { return mosaic_.canHold(cellOf(spot), tilesWith(spot, values)); }
  bool require(int spot, ValueSet values) { return mosaic_.require(cellOf(spot), tilesWith(spot, values)); }
  [[nodiscard]] Value valueAt(int spot) const { return valueOf(mosaic_.tileOf(cellOf(spot)), placeInBlock(spot)); }

  [[nodiscard]] int cellOf(int spot) const { return indexOf(ownerOf(spot), mosaic_.size()); }

 private:
  [[nodiscard]] Value valueOf(std::size_t tile, Point place) const {
    return contains(blocks_[tile].size, place) ? blocks_[tile][place] : 0;
  }
  std::span<const Word> tilesWith(int spot, ValueSet values);

  Size size_;
  Size stride_;
  std::span<const Box<Value>> blocks_;
  Mosaic& mosaic_;
  /// By the values and the place in the block.
  std::map<std::pair<std::array<std::uint64_t, 2>, int>, std::vector<Word>> tilesWith_;
};

}  // namespace gridloom
