// What gridloom uses of a Tiled map. It is the same in both syntaxes, which https://doc.mapeditor.org specifies.
// No property in it is a list or an object.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "core/source.hpp"
#include "gridloom/level.hpp"

namespace gridloom::tiled {

/// A tile's number among all tilesets of a map, or 0 for none. The four highest bits say how it is flipped.
using Gid = std::uint32_t;

struct Tile {
  std::string type;
  Properties properties;
};

/// The point of a tile object that its x and y give, as shares of its width and height from the top left.
struct Alignment {
  double x = 0;
  double y = 1;
};

/// What Tiled calls a tileset.
struct Sheet {
  Gid firstGid = 1;
  std::string source;  ///< The file that holds the rest, if the map does not.
  std::string name;
  std::string image;
  Alignment alignment;
  Size grid;                  ///< The columns and rows of the image.
  std::map<Gid, Tile> tiles;  ///< By their distance from firstGid.
};

/// A point, a rectangle or a tile, in pixels.
struct Object {
  std::uint32_t id = 0;
  std::string type;
  std::string name;
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;
  Gid gid = 0;
  Properties properties;
  Location place;

  [[nodiscard]] bool isPoint() const { return gid == 0 && width == 0 && height == 0; }
};

struct Layer {
  std::string name;
  Properties properties;
  std::vector<Gid> gids;  ///< One for each cell, or none in a layer of objects.
  std::vector<Object> objects;
  Location place;
};

struct Map {
  Size size;
  Size tileSize;
  Properties properties;
  std::vector<Sheet> sheets;  ///< By rising firstGid.
  std::vector<Layer> layers;  ///< From the bottom up, and out of their groups.
  bool orthogonal = true;
  std::int64_t cellsRead = 0;  ///< What decodeGids() has unpacked so far.

  [[nodiscard]] std::int64_t objectCount() const {
    std::int64_t count = 0;
    for (const Layer& layer : layers) count += std::ssize(layer.objects);
    return count;
  }
};

}  // namespace gridloom::tiled
