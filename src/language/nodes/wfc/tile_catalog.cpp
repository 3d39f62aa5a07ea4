#include "language/nodes/wfc/tile_catalog.hpp"

#include <algorithm>
#include <utility>

namespace gridloom {
namespace {

/// Tiles turn the other way round from patterns, which shows in the order of their variants.
struct TileRotations {
  static Box<Value> aboutZ(const Box<Value>& tile) { return transformed(tile, TileOperation::turnZ); }
  static Box<Value> aboutY(const Box<Value>& tile) { return transformed(tile, TileOperation::turnY); }
  static Box<Value> mirrored(const Box<Value>& tile) { return transformed(tile, TileOperation::flipX); }
};

Point sourceOf(Point at, Point last, TileOperation operation) {
  switch (operation) {
    case TileOperation::turnX:
      return {at.x, at.z, last.y - at.y};
    case TileOperation::turnY:
      return {at.z, at.y, last.x - at.x};
    case TileOperation::turnZ:
      return {at.y, last.x - at.x, at.z};
    case TileOperation::flipX:
      return {last.x - at.x, at.y, at.z};
    case TileOperation::flipY:
      return {at.x, last.y - at.y, at.z};
    case TileOperation::flipZ:
      return {at.x, at.y, last.z - at.z};
  }
  return at;
}

}  // namespace

Box<Value> transformed(const Box<Value>& tile, TileOperation operation) {
  return Box<Value>::generate(tile.size, [&](Point at) { return tile[sourceOf(at, lastPoint(tile.size), operation)]; });
}

void TileCatalog::add(const Box<Value>& tile, Symmetry symmetry) {
  const auto first = std::ssize(blocks_);
  for (Box<Value>& variant : variantsOf<TileRotations>(tile, symmetry)) {
    if (std::find(blocks_.begin() + first, blocks_.end(), variant) != blocks_.end()) continue;
    numbers_.try_emplace(keyOf(variant.items), blocks_.size());
    blocks_.push_back(std::move(variant));
  }
  results_.resize(blocks_.size());
}

std::optional<std::size_t> TileCatalog::find(const Box<Value>& block) const {
  const auto found = numbers_.find(keyOf(block.items));
  return found != numbers_.end() ? std::optional(found->second) : std::nullopt;
}

std::size_t TileCatalog::apply(TileOperation operation, std::size_t tile) {
  std::optional<std::size_t>& result = results_[tile][static_cast<std::size_t>(operation)];
  if (!result) result = numbers_.at(keyOf(transformed(blocks_[tile], operation).items));
  return *result;
}

}  // namespace gridloom
