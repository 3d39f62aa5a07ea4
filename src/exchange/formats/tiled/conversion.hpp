#pragma once

#include <span>
#include <string>
#include <string_view>

#include "exchange/formats/tiled/map.hpp"
#include "exchange/pictures/fitted_tileset.hpp"

namespace gridloom::tiled {

/// Tiled has no lists. An entity's list or object becomes JSON text, in a property whose name ends so.
constexpr std::string_view jsonSuffix = ".json";

Map mapOf(const Level& level, const FittedTileset& tileset, const std::string& sheetName, const std::string& imageName);
/// The image that such a map refers to.
std::string sheetPng(const FittedTileset& tileset);

/// With an empty legend, the map's tiles make one. Throws Error.
Level levelOf(const Map& map, std::span<const LegendEntry> legend);

}  // namespace gridloom::tiled
