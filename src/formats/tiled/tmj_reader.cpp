// A map's layers are too long for parseJson(), which makes a Property of each number.
#include <algorithm>
#include <nlohmann/json.hpp>

#include "formats/tiled/syntax.hpp"
#include "gridloom/error.hpp"

namespace gridloom::tiled {
namespace {

using Json = nlohmann::json;

/// The array of that name, which may be left out.
const Json::array_t& arrayIn(const Json& object, const char* name) {
  static const Json::array_t none;
  return object.contains(name) ? object[name].get_ref<const Json::array_t&>() : none;
}

double numberIn(const Json& object, const char* name) { return object.value(name, 0.0); }
std::string textIn(const Json& object, const char* name) { return object.value(name, ""); }

/// Tiled 1.9 alone says "class".
std::string classIn(const Json& object) { return object.value("type", textIn(object, "class")); }

Properties propertiesIn(const Json& object) {
  Properties properties;
  for (const Json& property : arrayIn(object, "properties")) {
    const Json& value = property.at("value");
    if (value.is_boolean()) properties[textIn(property, "name")] = {value.get<bool>()};
    if (value.is_number()) properties[textIn(property, "name")] = {value.get<double>()};
    if (value.is_string()) properties[textIn(property, "name")] = {value.get<std::string>()};
  }
  return properties;
}

Sheet sheetIn(const Json& json) {
  Sheet sheet{.firstGid = idFrom(numberIn(json, "firstgid")), .source = textIn(json, "source")};
  for (const Json& tile : arrayIn(json, "tiles")) {
    sheet.tiles[idFrom(numberIn(tile, "id"))] = {classIn(tile), propertiesIn(tile)};
  }
  return sheet;
}

Object objectIn(const Json& json) {
  checkNotTemplate(json.contains("template"));
  return {.id = idFrom(numberIn(json, "id")),
          .type = classIn(json),
          .name = textIn(json, "name"),
          .x = numberIn(json, "x"),
          .y = numberIn(json, "y"),
          .width = numberIn(json, "width"),
          .height = numberIn(json, "height"),
          .gid = idFrom(numberIn(json, "gid")),
          .properties = propertiesIn(json)};
}

std::vector<Gid> gidsIn(Map& map, const Json& layer) {
  const Json& data = layer.at("data");
  if (data.is_string()) {
    return decodeGids(map, data.get_ref<const std::string&>(), textIn(layer, "encoding"), textIn(layer, "compression"));
  }
  std::vector<Gid> gids;
  for (const Json& gid : arrayIn(layer, "data")) gids.push_back(idFrom(gid.get<double>()));
  if (std::ssize(gids) != map.size.volume()) throw damagedLayer();
  return gids;
}

void addLayersIn(Map& map, const Json& group, int depth) {
  checkNesting(depth);
  for (const Json& json : arrayIn(group, "layers")) {
    const std::string kind = textIn(json, "type");
    if (kind == "group") addLayersIn(map, json, depth + 1);
    if (kind != "tilelayer" && kind != "objectgroup") continue;
    Layer& layer = map.layers.emplace_back(Layer{textIn(json, "name"), propertiesIn(json)});
    for (const Json& object : arrayIn(json, "objects")) layer.objects.push_back(objectIn(object));
    if (kind == "tilelayer") layer.gids = gidsIn(map, json);
  }
}

Map mapIn(const Json& json) {
  if (!json.contains("layers")) throw Error("it is not a Tiled map");
  checkFinite(json.value("infinite", false));
  Map map{sizeFrom(numberIn(json, "width"), numberIn(json, "height"), "the map"),
          sizeFrom(numberIn(json, "tilewidth"), numberIn(json, "tileheight"), "a tile"), propertiesIn(json)};
  for (const Json& sheet : arrayIn(json, "tilesets")) map.sheets.push_back(sheetIn(sheet));
  addLayersIn(map, json, 1);
  return map;
}

template <class Convert>
auto readJson(const SourcePtr& source, const Convert& convert) try {
  return convert(Json::parse(source->text));
} catch (const Json::parse_error& error) {
  throw Location{source, std::min(error.byte - 1, source->text.size())}.error("malformed JSON");
} catch (const Json::exception& error) {
  // The library's message starts with a code in brackets, and may end with a number of any length.
  constexpr std::size_t longest = 100;
  const std::string message = error.what();
  throw Error("it is not as Tiled writes it: " + message.substr(message.find(']') + 2, longest));
}

}  // namespace

Map readTmj(const SourcePtr& source) { return readJson(source, mapIn); }
Sheet readTsj(const SourcePtr& source) { return readJson(source, sheetIn); }

}  // namespace gridloom::tiled
