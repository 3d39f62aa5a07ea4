#include <algorithm>
#include <cmath>
#include <utility>

#include "codecs/json.hpp"
#include "core/hex_color.hpp"
#include "core/text.hpp"
#include "exchange/formats/png.hpp"
#include "exchange/formats/provenance.hpp"
#include "exchange/formats/tiled/conversion.hpp"

namespace gridloom::tiled {
namespace {

Size gridOf(const FittedTileset& tileset) {
  const auto count = static_cast<int>(tileset.tiles().size());
  const auto columns = static_cast<int>(std::ceil(std::sqrt(count)));
  return {columns, (count + columns - 1) / columns};
}

Gid gidOf(int tile) { return tile + 1; }

Tile tileFor(const FittedTileset::Tile& tile, const std::vector<LegendEntry>& legend) {
  if (!tile.value) return {tile.name};
  const LegendEntry& value = legend[*tile.value];
  return {value.name,
          {{"color", {hexColor(value.color)}},
           {"name", {value.name}},
           {"solid", {value.solid}},
           {"symbol", {value.symbol}}}};
}

Properties provenanceOf(const Level& level) {
  Properties properties{{"generator", {generatorName()}},
                        {"model", {level.model}},
                        {"seed", {static_cast<double>(level.seed)}},
                        {"params", {toJson({level.params})}},
                        {"size", {formatSize(level.size)}}};
  if (!level.meta.empty()) properties["meta"] = {toJson({level.meta})};
  return properties;
}

Layer emptyLayer(std::string name, const Level& level, int z) {
  if (level.size.flat()) return {std::move(name)};
  return {name + " " + std::to_string(z), {{"z", {static_cast<double>(z)}}}};
}

Layer tileLayer(const Level& level, const FittedTileset& tileset, int z) {
  Layer layer = emptyLayer("tiles", level, z);
  layer.gids.reserve(level.cells.size() / level.size.depth);
  for (int y = 0; y < level.size.height; ++y) {
    for (int x = 0; x < level.size.width; ++x) {
      const bool air = !level.size.flat() && level.at(x, y, z) == 0;
      layer.gids.push_back(air ? 0 : gidOf(tileset.tileAt(level, x, y, z)));
    }
  }
  return layer;
}

Properties flattened(const Properties& properties) {
  Properties flat;
  for (const auto& [name, property] : properties) {
    if (isNested(property) || name.ends_with(jsonSuffix)) {
      flat[name + std::string(jsonSuffix)] = {toJson(property)};
    } else {
      flat[name] = property;
    }
  }
  return flat;
}

Object objectFor(const Entity& entity, std::uint32_t id, const Level& level, const FittedTileset& tileset) {
  const double width = tileset.cellSize().width;
  const double height = tileset.cellSize().height;
  Object object{.id = id,
                .type = entity.type,
                .name = entity.type,
                .x = entity.x * width,
                .y = entity.y * height,
                .width = entity.width * width,
                .height = entity.height * height,
                .properties = flattened(entity.properties)};
  if (const auto sprite = tileset.spriteOf(level, entity)) {
    object.gid = gidOf(*sprite);
    object.width = width;
    object.height = height;
    object.y += height;
  } else if (object.isPoint()) {
    object.x += width / 2;
    object.y += height / 2;
  }
  return object;
}

}  // namespace

Map mapOf(const Level& level, const FittedTileset& tileset, const std::string& sheetName,
          const std::string& imageName) {
  Sheet sheet{.name = sheetName, .image = imageName, .grid = gridOf(tileset)};
  for (const FittedTileset::Tile& tile : tileset.tiles())
    sheet.tiles.emplace(sheet.tiles.size(), tileFor(tile, level.legend));
  Map map{{level.size.width, level.size.height}, tileset.cellSize(), provenanceOf(level), {std::move(sheet)}};
  for (int z = 0; z < level.size.depth; ++z) map.layers.push_back(tileLayer(level, tileset, z));

  // A game can count on the lowest layer of entities, even if it is empty.
  std::map<int, Layer> entityLayers{{0, emptyLayer("entities", level, 0)}};
  std::uint32_t id = 0;
  for (const Entity& entity : level.entities) {
    Layer& layer = entityLayers.try_emplace(entity.z, emptyLayer("entities", level, entity.z)).first->second;
    layer.objects.push_back(objectFor(entity, ++id, level, tileset));
  }
  for (auto& [z, layer] : entityLayers) map.layers.push_back(std::move(layer));
  return map;
}

std::string sheetPng(const FittedTileset& tileset) {
  const Size grid = gridOf(tileset);
  const Size cell = tileset.cellSize();
  ColorGrid image{{grid.width * cell.width, grid.height * cell.height}};
  image.colors.resize(image.size.volume());
  for (std::size_t index = 0; index < tileset.tiles().size(); ++index) {
    const std::size_t corner = index / grid.width * cell.height * image.size.width + index % grid.width * cell.width;
    const TileArt& art = tileset.tiles()[index].art;
    for (std::size_t i = 0; i < art.size(); ++i) {
      const auto [color, alpha] = art[i];
      image.colors[corner + i / cell.width * image.size.width + i % cell.width] =
          std::uint32_t{color.red} << 24 | color.green << 16 | color.blue << 8 | alpha;
    }
  }
  return encodePng(image);
}

}  // namespace gridloom::tiled
