#include "language/engine/repair/surface.hpp"

namespace gridloom {

Surface::Surface(Size size, Size stride, std::span<const Box<Value>> blocks, Mosaic& mosaic)
    : size_(size), stride_(stride), blocks_(blocks), mosaic_(mosaic) {}

Point Surface::ownerOf(int spot) const {
  const Point at = pointOf(spot, size_);
  const Point last = lastPoint(mosaic_.size());
  return {std::min(at.x / stride_.width, last.x), std::min(at.y / stride_.height, last.y),
          std::min(at.z / stride_.depth, last.z)};
}

Point Surface::placeInBlock(int spot) const {
  const Point owner = ownerOf(spot);
  return pointOf(spot, size_) - Point{owner.x * stride_.width, owner.y * stride_.height, owner.z * stride_.depth};
}

std::vector<int> Surface::spotsOf(std::span<const int> cells) const {
  const Point last = lastPoint(mosaic_.size());
  std::vector<int> spots;
  for (const int cell : cells) {
    const Point at = pointOf(cell, mosaic_.size());
    const Point corner{at.x * stride_.width, at.y * stride_.height, at.z * stride_.depth};
    const Size shown{at.x < last.x ? stride_.width : size_.width - corner.x,
                     at.y < last.y ? stride_.height : size_.height - corner.y,
                     at.z < last.z ? stride_.depth : size_.depth - corner.z};
    forEachPoint(shown, [&](Point place) { spots.push_back(indexOf(corner + place, size_)); });
  }
  return spots;
}

std::span<const Word> Surface::tilesWith(int spot, ValueSet values) {
  const Point place = placeInBlock(spot);
  const Size block = blocks_.front().size;
  const auto [known, isNew] =
      tilesWith_.try_emplace({values.words(), contains(block, place) ? indexOf(place, block) : -1});
  if (isNew) {
    known->second.resize(wordsFor(blocks_.size()));
    for (std::size_t tile = 0; tile < blocks_.size(); ++tile) {
      if (values.contains(valueOf(tile, place))) setBit(known->second.data(), tile);
    }
  }
  return known->second;
}

}  // namespace gridloom
