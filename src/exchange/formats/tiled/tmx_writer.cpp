#include "codecs/xml_writer.hpp"
#include "core/text.hpp"
#include "exchange/formats/tiled/layer_data.hpp"
#include "exchange/formats/tiled/syntax.hpp"

namespace gridloom::tiled {
namespace {

using std::to_string;

std::string textOf(const Property& property) {
  if (const auto* flag = std::get_if<bool>(&property.value)) return *flag ? "true" : "false";
  if (const auto* number = std::get_if<double>(&property.value)) return formatReal(*number);
  return std::get<std::string>(property.value);
}

void addProperties(pugi::xml_node parent, const Properties& properties) {
  if (properties.empty()) return;
  const pugi::xml_node list = addXmlElement(parent, "properties");
  for (const auto& [name, property] : properties) {
    addXmlElement(list, "property", {{"name", name}, {"type", typeOf(property)}, {"value", textOf(property)}});
  }
}

void addSize(pugi::xml_node element, double width, double height) {
  addXmlAttribute(element, "width", formatReal(width));
  addXmlAttribute(element, "height", formatReal(height));
}

void addSheet(pugi::xml_node parent, const Sheet& sheet, Size tileSize) {
  const pugi::xml_node element = addXmlElement(parent, "tileset",
                                               {{"firstgid", to_string(sheet.firstGid)},
                                                {"name", sheet.name},
                                                {"tilewidth", to_string(tileSize.width)},
                                                {"tileheight", to_string(tileSize.height)},
                                                {"tilecount", to_string(sheet.grid.volume())},
                                                {"columns", to_string(sheet.grid.width)}});
  addSize(addXmlElement(element, "image", {{"source", sheet.image}}), sheet.grid.width * tileSize.width,
          sheet.grid.height * tileSize.height);
  for (const auto& [id, tile] : sheet.tiles) {
    addProperties(addXmlElement(element, "tile", {{"id", to_string(id)}, {"type", tile.type}}), tile.properties);
  }
}

void addObject(pugi::xml_node parent, const Object& object) {
  const pugi::xml_node element =
      addXmlElement(parent, "object", {{"id", to_string(object.id)}, {"name", object.name}, {"type", object.type}});
  if (object.gid != 0) addXmlAttribute(element, "gid", to_string(object.gid));
  addXmlAttribute(element, "x", formatReal(object.x));
  addXmlAttribute(element, "y", formatReal(object.y));
  addProperties(element, object.properties);
  if (object.isPoint()) {
    addXmlElement(element, "point");
  } else {
    addSize(element, object.width, object.height);
  }
}

void addLayer(pugi::xml_node parent, const Layer& layer, int id, Size size) {
  const pugi::xml_node element = addXmlElement(parent, layer.gids.empty() ? "objectgroup" : "layer",
                                               {{"id", to_string(id)}, {"name", layer.name}});
  addProperties(element, layer.properties);
  for (const Object& object : layer.objects) addObject(element, object);
  if (layer.gids.empty()) return;
  addSize(element, size.width, size.height);
  setXmlText(addXmlElement(element, "data", {{"encoding", "csv"}}), csvOf(layer.gids, size.width));
}

}  // namespace

std::string writeTmx(const Map& map) {
  pugi::xml_document document;
  const pugi::xml_node root = addXmlElement(document, "map",
                                            {{"version", formatVersion},
                                             {"tiledversion", tiledVersion},
                                             {"orientation", "orthogonal"},
                                             {"renderorder", "right-down"},
                                             {"width", to_string(map.size.width)},
                                             {"height", to_string(map.size.height)},
                                             {"tilewidth", to_string(map.tileSize.width)},
                                             {"tileheight", to_string(map.tileSize.height)},
                                             {"infinite", "0"},
                                             {"nextlayerid", to_string(map.layers.size() + 1)},
                                             {"nextobjectid", to_string(map.objectCount() + 1)}});
  addProperties(root, map.properties);
  for (const Sheet& sheet : map.sheets) addSheet(root, sheet, map.tileSize);
  int id = 0;
  for (const Layer& layer : map.layers) addLayer(root, layer, ++id, map.size);
  return xmlFileOf(document);
}

}  // namespace gridloom::tiled
