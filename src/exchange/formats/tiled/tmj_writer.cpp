#include <utility>

#include "codecs/json.hpp"
#include "exchange/formats/tiled/layer_data.hpp"
#include "exchange/formats/tiled/syntax.hpp"

namespace gridloom::tiled {
namespace {

constexpr std::string_view newLine = "\n";

Json withProperties(JsonMembers members, const Properties& properties, std::string_view separator = ", ") {
  std::vector<Json> items;
  for (const auto& [name, property] : properties) {
    items.push_back(jsonObject({{"name", name}, {"type", typeOf(property)}, {"value", property}}));
  }
  if (!items.empty()) members.emplace_back("properties", jsonArray(items));
  return jsonObject(members, separator);
}

Json writeTile(const std::pair<const Gid, Tile>& entry) {
  const auto& [id, tile] = entry;
  return withProperties({{"id", id}, {"type", tile.type}}, tile.properties);
}

Json writeSheet(const Sheet& sheet, Size tileSize) {
  return jsonObject({{"firstgid", sheet.firstGid},
                     {"name", sheet.name},
                     {"image", sheet.image},
                     {"imagewidth", sheet.grid.width * tileSize.width},
                     {"imageheight", sheet.grid.height * tileSize.height},
                     {"tilewidth", tileSize.width},
                     {"tileheight", tileSize.height},
                     {"tilecount", sheet.grid.volume()},
                     {"columns", sheet.grid.width},
                     {"margin", 0},
                     {"spacing", 0},
                     {"tiles", jsonLines(sheet.tiles, writeTile, newLine)}});
}

Json writeObject(const Object& object) {
  JsonMembers members{{"id", object.id},         {"name", object.name}, {"type", object.type},
                      {"x", object.x},           {"y", object.y},       {"width", object.width},
                      {"height", object.height}, {"rotation", 0},       {"visible", true}};
  if (object.gid != 0) members.emplace_back("gid", object.gid);
  if (object.isPoint()) members.emplace_back("point", true);
  return withProperties(std::move(members), object.properties);
}

Json writeLayer(const Layer& layer, int id, Size size) {
  JsonMembers members{{"id", id},
                      {"name", layer.name},
                      {"type", layer.gids.empty() ? "objectgroup" : "tilelayer"},
                      {"x", 0},
                      {"y", 0},
                      {"opacity", 1},
                      {"visible", true}};
  if (layer.gids.empty()) {
    members.emplace_back("draworder", "topdown");
    members.emplace_back("objects", jsonLines(layer.objects, writeObject, newLine));
  } else {
    members.emplace_back("width", size.width);
    members.emplace_back("height", size.height);
    members.emplace_back("data", Json::verbatim('[' + csvOf(layer.gids, size.width) + ']'));
  }
  return withProperties(std::move(members), layer.properties);
}

}  // namespace

std::string writeTmj(const Map& map) {
  int id = 0;
  JsonMembers members{
      {"type", "map"},
      {"version", formatVersion},
      {"tiledversion", tiledVersion},
      {"orientation", "orthogonal"},
      {"renderorder", "right-down"},
      {"width", map.size.width},
      {"height", map.size.height},
      {"tilewidth", map.tileSize.width},
      {"tileheight", map.tileSize.height},
      {"infinite", false},
      {"nextlayerid", map.layers.size() + 1},
      {"nextobjectid", map.objectCount() + 1},
      {"tilesets", jsonLines(
                       map.sheets, [&](const Sheet& sheet) { return writeSheet(sheet, map.tileSize); }, newLine)}};
  members.emplace_back("layers",
                       jsonLines(
                           map.layers, [&](const Layer& layer) { return writeLayer(layer, ++id, map.size); }, newLine));
  return withProperties(std::move(members), map.properties, ",\n").text + '\n';
}

}  // namespace gridloom::tiled
