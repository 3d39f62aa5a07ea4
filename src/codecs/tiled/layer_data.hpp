// The tiles of a layer: in its text, and as a rectangle of numbers whether or not the map is infinite.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "codecs/tiled/tag.hpp"

namespace gridloom::tiled {

/// A rectangle of cells. That of an infinite map may start below 0.
struct Window {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  [[nodiscard]] std::size_t area() const { return static_cast<std::size_t>(width) * height; }
  bool operator==(const Window&) const = default;
};

/// Throws an Error at the tag's place.
Gid gidFrom(std::string_view text, const Tag& tag);
/// A line for each row, between newlines.
void appendCsv(std::string& text, const std::vector<Gid>& gids, int width);

/// Fills the `gids` of all the layers of a map. Throws Error, also before they would go over limits::cells.
void decodeLayers(Tag& map);

/// The least window that holds this one and all the layer's tiles.
Window widenedTo(Window window, const Tag& layer);
/// Row by row, with 0 where the layer does not reach.
std::vector<Gid> tilesIn(const Tag& layer, Window window);
/// The layer keeps its encoding, and an infinite one gets the chunks that it needs.
void setTiles(Tag& layer, Window window, const std::vector<Gid>& gids);

/// An empty layer that is encoded as the other is, if that exists.
Tag layerLike(const Tag& other, const Tag& map);

}  // namespace gridloom::tiled
