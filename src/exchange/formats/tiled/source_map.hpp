#pragma once

#include <map>
#include <string>
#include <vector>

#include "codecs/tiled/document.hpp"
#include "codecs/tiled/projection.hpp"
#include "exchange/formats/level_reader.hpp"

namespace gridloom {

/// A Tiled map as it was read. What a level has changed in it is found by comparing the two.
struct SourceMap {
  tiled::Document map;
  Level level;
  std::map<std::string, std::string> art;
  std::vector<std::string> gridLayers;
};

namespace tiled {

/// How the layers of a map make a grid.
struct MapGrid {
  struct Floor {
    std::vector<Layer> tiles;
    std::vector<Layer> objects;
  };

  Window window;
  int depth = 1;
  std::map<int, Floor> floors;  ///< By their z.
  Pixels offset;                ///< That of the lowest layer of tiles.
};

/// Only the tile layers with those names, or in such groups, count; or all if there are no names. Throws Error.
MapGrid gridOf(const Document& map, const std::vector<std::string>& layerNames);

/// What the tiles that have a `symbol` say of their values. Throws Error.
std::vector<LegendEntry> legendOfSymbols(const Document& map);

/// "tiles" or "entities" in a flat map, else "tiles 2" with the property z.
void nameLayer(Tag& layer, const std::string& name, Size size, int z);
/// Gives it the next id.
void insertLayer(Document& map, std::size_t place, Tag layer);

/// The map's sheet that has the same name and images, or null.
const Sheet* findSheet(const Document& map, const Sheet& sheet);

/// The level that has this map as its source. With an empty legend, the map's tiles make one. Throws Error.
Level levelOf(Document map, const LevelFile& file);

}  // namespace tiled
}  // namespace gridloom
