// Entities as the objects of a map, and back.
#pragma once

#include <functional>
#include <set>
#include <vector>

#include "exchange/formats/tiled/source_map.hpp"

namespace gridloom::tiled {

using Warn = std::function<void(const Diagnostic&)>;

/// In the order of the objects' ids. One that lies outside the grid is no entity. Throws Error.
std::vector<Entity> entitiesIn(const Document& map, const MapGrid& grid, const Warn& warn);

/// How an entity is drawn.
struct Sprite {
  Gid gid = 0;  ///< 0 for a point.
  bool onCorner =
      false;  ///< Whether its cell shows at the top left corner of its tile, as in a terrain set of corners.
};

/// Changes the objects of the entities that differ from those `before`, and adds and removes objects likewise.
void writeEntities(Document& map, const MapGrid& grid, const std::vector<Entity>& before, const Level& level,
                   const std::function<Sprite(const Entity&)>& spriteOf);

Tag entityLayer(Size size, int z);

/// The Entity::object of each object that a property refers to.
std::set<std::uint32_t> referredObjectsIn(const SourceMap& source);

}  // namespace gridloom::tiled
