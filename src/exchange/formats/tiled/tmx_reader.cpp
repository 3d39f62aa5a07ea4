#include <algorithm>
#include <new>
#include <pugixml.hpp>

#include "codecs/reader_checks.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "exchange/formats/tiled/layer_data.hpp"
#include "exchange/formats/tiled/syntax.hpp"
#include "gridloom/error.hpp"

namespace gridloom::tiled {
namespace {

pugi::xml_node parse(pugi::xml_document& document, const SourcePtr& source, const char* rootName) {
  const std::string& xml = source->text;
  const auto result = document.load_buffer(xml.data(), xml.size(), pugi::parse_default, pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result) {
    const Location place{source, std::min<std::size_t>(result.offset, xml.size())};
    throw place.error("malformed XML: " + lowercase(result.description()));
  }
  const pugi::xml_node root = document.child(rootName);
  if (root.empty()) throw Error("it is not a Tiled " + std::string(rootName));
  return root;
}

Location placeOf(const SourcePtr& source, pugi::xml_node node) {
  return {source, static_cast<std::size_t>(node.offset_debug())};
}

double numberFrom(std::string_view text, std::string_view name) {
  if (const auto number = parseReal(text)) return *number;
  throw Error(quote(name) + " must be a number, not " + quote(text));
}

bool flagFrom(std::string_view text, std::string_view name) {
  const std::string word = lowercase(trim(text));
  if (word == "true" || word == "1") return true;
  if (word == "false" || word == "0" || word.empty()) return false;
  throw Error(quote(name) + " must be true or false, not " + quote(text));
}

double number(pugi::xml_node node, const char* name) { return numberFrom(node.attribute(name).as_string("0"), name); }

std::string text(pugi::xml_node node, const char* name) { return node.attribute(name).value(); }

/// Tiled 1.9 alone says "class".
std::string classOf(pugi::xml_node node) { return node.attribute("type").as_string(node.attribute("class").value()); }

Properties propertiesOf(pugi::xml_node parent) {
  Properties properties;
  for (const pugi::xml_node node : parent.child("properties").children("property")) {
    const std::string name = text(node, "name");
    const std::string type = text(node, "type");
    // A string of several lines is the element's text.
    const std::string value = node.attribute("value").as_string(node.text().get());
    if (type == "bool") {
      properties[name] = {flagFrom(value, name)};
    } else if (type == "int" || type == "float" || type == "object") {
      properties[name] = {numberFrom(value, name)};
    } else if (type != "class" && type != "list") {
      properties[name] = {value};
    }
  }
  return properties;
}

Sheet sheetOf(pugi::xml_node node) {
  Sheet sheet{.firstGid = idFrom(number(node, "firstgid")),
              .source = text(node, "source"),
              .alignment = alignmentNamed(text(node, "objectalignment"))};
  for (const pugi::xml_node tile : node.children("tile")) {
    sheet.tiles[idFrom(number(tile, "id"))] = {classOf(tile), propertiesOf(tile)};
  }
  return sheet;
}

Object objectOf(pugi::xml_node node, const Location& place) {
  checkNotTemplate(!node.attribute("template").empty());
  return {.id = idFrom(number(node, "id")),
          .type = classOf(node),
          .name = text(node, "name"),
          .x = number(node, "x"),
          .y = number(node, "y"),
          .width = number(node, "width"),
          .height = number(node, "height"),
          .gid = idFrom(number(node, "gid")),
          .properties = propertiesOf(node),
          .place = place};
}

std::vector<Gid> gidsOf(Map& map, pugi::xml_node data) {
  if (!data.attribute("encoding").empty()) {
    return decodeGids(map, data.text().get(), text(data, "encoding"), text(data, "compression"));
  }
  std::vector<Gid> gids;
  for (const pugi::xml_node tile : data.children("tile")) gids.push_back(idFrom(number(tile, "gid")));
  if (std::ssize(gids) != map.size.volume()) throw damagedLayer();
  return gids;
}

Layer layerOf(Map& map, pugi::xml_node node, const Location& place) {
  Layer layer{.name = text(node, "name"), .properties = propertiesOf(node), .place = place};
  for (const pugi::xml_node object : node.children("object")) {
    const Location inner = placeOf(place.source, object);
    layer.objects.push_back(withErrorsAt(inner, [&] { return objectOf(object, inner); }));
  }
  if (std::string_view(node.name()) == "layer") layer.gids = gidsOf(map, node.child("data"));
  return layer;
}

void addLayers(const SourcePtr& source, Map& map, pugi::xml_node group, int depth) {
  if (depth > limits::nesting) {
    throw placeOf(source, group).error("groups are nested more than " + std::to_string(limits::nesting) + " deep");
  }
  for (const pugi::xml_node node : group.children()) {
    const std::string_view kind = node.name();
    if (kind == "group") addLayers(source, map, node, depth + 1);
    if (kind != "layer" && kind != "objectgroup") continue;
    const Location place = placeOf(source, node);
    map.layers.push_back(withErrorsAt(place, [&] { return layerOf(map, node, place); }));
  }
}

Map emptyMapOf(pugi::xml_node root) {
  checkFinite(flagFrom(text(root, "infinite"), "infinite"));
  return {sizeFrom(number(root, "width"), number(root, "height"), "the map"),
          sizeFrom(number(root, "tilewidth"), number(root, "tileheight"), "a tile"), propertiesOf(root)};
}

}  // namespace

Map readTmx(const SourcePtr& source) {
  pugi::xml_document document;
  const pugi::xml_node root = parse(document, source, "map");
  Map map = withErrorsAt(placeOf(source, root), [&] { return emptyMapOf(root); });
  for (const pugi::xml_node sheet : root.children("tileset")) {
    map.sheets.push_back(withErrorsAt(placeOf(source, sheet), [&] { return sheetOf(sheet); }));
  }
  map.orthogonal = isOrthogonal(text(root, "orientation"));
  addLayers(source, map, root, 1);
  return map;
}

Sheet readTsx(const SourcePtr& source) {
  pugi::xml_document document;
  return sheetOf(parse(document, source, "tileset"));
}

}  // namespace gridloom::tiled
