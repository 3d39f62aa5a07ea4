#pragma once

#include <memory>

#include "core/grid/geometry.hpp"
#include "core/memory.hpp"

namespace gridloom {

/// A number for each cell of a grid. As a condition, it holds where it is not 0.
using Layer = Box<float>;
using SharedLayer = std::shared_ptr<const Layer>;

/// It has no numbers yet, but room for all.
inline Layer emptyLayer(Size size) {
  Layer layer{size};
  layer.items.reserve(static_cast<std::size_t>(size.volume()));
  preferHugePages({layer.items.data(), layer.items.capacity() * sizeof(float)});
  return layer;
}

inline Layer uniformLayer(Size size, float value) {
  Layer layer = emptyLayer(size);
  layer.items.assign(static_cast<std::size_t>(size.volume()), value);
  return layer;
}

/// On a large grid this is quicker than the copy constructor.
inline Layer copyOf(const Layer& original) {
  Layer layer = emptyLayer(original.size);
  layer.items.assign(original.items.begin(), original.items.end());
  return layer;
}

/// Each cell takes the number of the old cell in which its middle lies.
inline Layer resized(const Layer& layer, Size size) {
  const auto along = [](std::int64_t at, std::int64_t old, std::int64_t next) {
    return static_cast<int>((2 * at + 1) * old / (2 * next));
  };
  return Layer::generate(size, [&, old = layer.size](Point at) {
    return layer[{along(at.x, old.width, size.width), along(at.y, old.height, size.height),
                  along(at.z, old.depth, size.depth)}];
  });
}

}  // namespace gridloom
