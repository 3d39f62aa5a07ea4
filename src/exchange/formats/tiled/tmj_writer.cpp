#include <utility>

#include "codecs/json.hpp"
#include "exchange/formats/tiled/layer_data.hpp"
#include "exchange/formats/tiled/syntax.hpp"

namespace gridloom::tiled {
namespace {

/// An array with a line for each item.
template <class Items, class Write>
std::string lines(const Items& items, const Write& write) {
  std::vector<std::string> texts;
  texts.reserve(items.size());
  for (const auto& item : items) texts.push_back('\n' + write(item));
  return jsonArray(texts, ",");
}

std::string withProperties(JsonMembers members, const Properties& properties, std::string_view separator = ", ") {
  std::vector<std::string> items;
  for (const auto& [name, property] : properties) {
    items.push_back(jsonObject(JsonMembers{
        {"name", jsonString(name)}, {"type", jsonString(typeOf(property))}, {"value", jsonValue(property)}}));
  }
  if (!items.empty()) members.emplace_back("properties", jsonArray(items));
  return jsonObject(members, separator);
}

std::string writeTile(const std::pair<const Gid, Tile>& entry) {
  const auto& [id, tile] = entry;
  return withProperties({{"id", jsonNumber(id)}, {"type", jsonString(tile.type)}}, tile.properties);
}

std::string writeSheet(const Sheet& sheet, Size tileSize) {
  return jsonObject(JsonMembers{{"firstgid", jsonNumber(sheet.firstGid)},
                                {"name", jsonString(sheet.name)},
                                {"image", jsonString(sheet.image)},
                                {"imagewidth", jsonNumber(sheet.grid.width * tileSize.width)},
                                {"imageheight", jsonNumber(sheet.grid.height * tileSize.height)},
                                {"tilewidth", jsonNumber(tileSize.width)},
                                {"tileheight", jsonNumber(tileSize.height)},
                                {"tilecount", jsonNumber(sheet.grid.volume())},
                                {"columns", jsonNumber(sheet.grid.width)},
                                {"margin", "0"},
                                {"spacing", "0"},
                                {"tiles", lines(sheet.tiles, writeTile)}});
}

std::string writeObject(const Object& object) {
  JsonMembers members{{"id", jsonNumber(object.id)},
                      {"name", jsonString(object.name)},
                      {"type", jsonString(object.type)},
                      {"x", jsonNumber(object.x)},
                      {"y", jsonNumber(object.y)},
                      {"width", jsonNumber(object.width)},
                      {"height", jsonNumber(object.height)},
                      {"rotation", "0"},
                      {"visible", "true"}};
  if (object.gid != 0) members.emplace_back("gid", jsonNumber(object.gid));
  if (object.isPoint()) members.emplace_back("point", "true");
  return withProperties(std::move(members), object.properties);
}

std::string writeLayer(const Layer& layer, int id, Size size) {
  JsonMembers members{{"id", jsonNumber(id)},
                      {"name", jsonString(layer.name)},
                      {"type", jsonString(layer.gids.empty() ? "objectgroup" : "tilelayer")},
                      {"x", "0"},
                      {"y", "0"},
                      {"opacity", "1"},
                      {"visible", "true"}};
  if (layer.gids.empty()) {
    members.emplace_back("draworder", jsonString("topdown"));
    members.emplace_back("objects", lines(layer.objects, writeObject));
  } else {
    members.emplace_back("width", jsonNumber(size.width));
    members.emplace_back("height", jsonNumber(size.height));
    members.emplace_back("data", '[' + csvOf(layer.gids, size.width) + ']');
  }
  return withProperties(std::move(members), layer.properties);
}

}  // namespace

std::string writeTmj(const Map& map) {
  int id = 0;
  JsonMembers members{
      {"type", jsonString("map")},
      {"version", jsonString(formatVersion)},
      {"tiledversion", jsonString(tiledVersion)},
      {"orientation", jsonString("orthogonal")},
      {"renderorder", jsonString("right-down")},
      {"width", jsonNumber(map.size.width)},
      {"height", jsonNumber(map.size.height)},
      {"tilewidth", jsonNumber(map.tileSize.width)},
      {"tileheight", jsonNumber(map.tileSize.height)},
      {"infinite", "false"},
      {"nextlayerid", jsonNumber(map.layers.size() + 1)},
      {"nextobjectid", jsonNumber(map.objectCount() + 1)},
      {"tilesets", lines(map.sheets, [&](const Sheet& sheet) { return writeSheet(sheet, map.tileSize); })}};
  members.emplace_back("layers",
                       lines(map.layers, [&](const Layer& layer) { return writeLayer(layer, ++id, map.size); }));
  return withProperties(std::move(members), map.properties, ",\n") + '\n';
}

}  // namespace gridloom::tiled
