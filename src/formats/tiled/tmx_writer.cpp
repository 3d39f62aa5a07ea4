#include <pugixml.hpp>
#include <sstream>
#include <tuple>
#include <type_traits>
#include <utility>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "formats/tiled/syntax.hpp"

namespace gridloom::tiled {
namespace {

/// An element that is being written.
class Tag {
 public:
  Tag(pugi::xml_node parent, const char* name) : node_(parent.append_child(name)) {}

  [[nodiscard]] Tag add(const char* name) const { return {node_, name}; }
  void setText(const std::string& text) { node_.text() = text.c_str(); }

  template <class Value>
  Tag& set(const char* name, const Value& value) {
    if constexpr (std::is_arithmetic_v<Value>) {
      node_.append_attribute(name) = value;
    } else {
      node_.append_attribute(name) = validInXml(value).c_str();
    }
    return *this;
  }

 private:
  pugi::xml_node node_;
};

std::string textOf(const Property& property) {
  if (const auto* flag = std::get_if<bool>(&property.value)) return *flag ? "true" : "false";
  const auto* number = std::get_if<double>(&property.value);
  if (number == nullptr) return std::get<std::string>(property.value);
  return typeOf(property) == "int" ? std::to_string(static_cast<int>(*number)) : formatReal(*number);
}

void addProperties(const Tag& parent, const Properties& properties) {
  if (properties.empty()) return;
  const Tag list = parent.add("properties");
  for (const auto& [name, property] : properties) {
    list.add("property").set("name", name).set("type", typeOf(property)).set("value", textOf(property));
  }
}

void addSheet(const Tag& parent, const Sheet& sheet, Size tileSize) {
  Tag tag = parent.add("tileset");
  tag.set("firstgid", sheet.firstGid).set("name", sheet.name);
  tag.set("tilewidth", tileSize.width).set("tileheight", tileSize.height);
  tag.set("tilecount", sheet.grid.volume()).set("columns", sheet.grid.width);
  tag.add("image")
      .set("source", sheet.image)
      .set("width", sheet.grid.width * tileSize.width)
      .set("height", sheet.grid.height * tileSize.height);
  for (const auto& [id, tile] : sheet.tiles) {
    addProperties(tag.add("tile").set("id", id).set("type", tile.type), tile.properties);
  }
}

void addObject(const Tag& parent, const Object& object) {
  Tag tag = parent.add("object");
  tag.set("id", object.id).set("name", object.name).set("type", object.type);
  if (object.gid != 0) tag.set("gid", object.gid);
  tag.set("x", object.x).set("y", object.y);
  addProperties(tag, object.properties);
  if (object.isPoint()) {
    std::ignore = tag.add("point");
  } else {
    tag.set("width", object.width).set("height", object.height);
  }
}

void addLayer(const Tag& parent, const Layer& layer, int id, Size size) {
  Tag tag = parent.add(layer.gids.empty() ? "objectgroup" : "layer");
  addProperties(tag.set("id", id).set("name", layer.name), layer.properties);
  for (const Object& object : layer.objects) addObject(tag, object);
  if (layer.gids.empty()) return;
  tag.set("width", size.width).set("height", size.height);
  tag.add("data").set("encoding", "csv").setText(csvOf(layer.gids, size.width));
}

}  // namespace

std::string writeTmx(const Map& map) {
  pugi::xml_document document;
  Tag root(document, "map");
  root.set("version", formatVersion).set("tiledversion", tiledVersion);
  root.set("orientation", "orthogonal").set("renderorder", "right-down");
  root.set("width", map.size.width).set("height", map.size.height);
  root.set("tilewidth", map.tileSize.width).set("tileheight", map.tileSize.height).set("infinite", 0);
  root.set("nextlayerid", map.layers.size() + 1).set("nextobjectid", map.objectCount() + 1);
  addProperties(root, map.properties);
  for (const Sheet& sheet : map.sheets) addSheet(root, sheet, map.tileSize);
  int id = 0;
  for (const Layer& layer : map.layers) addLayer(root, layer, ++id, map.size);

  std::ostringstream text;
  text << R"(<?xml version="1.0" encoding="UTF-8"?>)" << '\n';
  document.save(text, " ", pugi::format_indent | pugi::format_no_declaration);
  return std::move(text).str();
}

}  // namespace gridloom::tiled
