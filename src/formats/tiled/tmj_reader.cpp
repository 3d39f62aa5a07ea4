#include <utility>
#include <variant>

#include "base/text.hpp"
#include "formats/json.hpp"
#include "formats/tiled/syntax.hpp"

namespace gridloom::tiled {
namespace {

using List = std::vector<Property>;

template <class Type>
const Type& as(const Property& property, std::string_view name) {
  if (const auto* value = std::get_if<Type>(&property.value)) return *value;
  throw Error(quote(name) + " holds another kind of value than Tiled writes there");
}

/// The member of that name, which may be left out.
template <class Type>
const Type& member(const Properties& json, const std::string& name) {
  static const Type none{};
  const auto found = json.find(name);
  return found != json.end() ? as<Type>(found->second, name) : none;
}

double numberIn(const Properties& json, const char* name) { return member<double>(json, name); }
const std::string& textIn(const Properties& json, const char* name) { return member<std::string>(json, name); }

template <class Visit>
void forEachIn(const Properties& json, const char* name, const Visit& visit) {
  for (const Property& item : member<List>(json, name)) visit(as<Properties>(item, name));
}

/// Tiled 1.9 alone says "class".
std::string classIn(const Properties& json) { return textIn(json, json.contains("type") ? "type" : "class"); }

Properties propertiesIn(const Properties& json) {
  Properties properties;
  forEachIn(json, "properties", [&](const Properties& property) {
    const auto value = property.find("value");
    if (value != property.end() && !isNested(value->second)) properties[textIn(property, "name")] = value->second;
  });
  return properties;
}

Sheet sheetIn(const Properties& json) {
  Sheet sheet{.firstGid = idFrom(numberIn(json, "firstgid")), .source = textIn(json, "source")};
  forEachIn(json, "tiles", [&](const Properties& tile) {
    sheet.tiles[idFrom(numberIn(tile, "id"))] = {classIn(tile), propertiesIn(tile)};
  });
  return sheet;
}

Object objectIn(const Properties& json, const Location& place) {
  checkNotTemplate(json.contains("template"));
  return {.id = idFrom(numberIn(json, "id")),
          .type = classIn(json),
          .name = textIn(json, "name"),
          .x = numberIn(json, "x"),
          .y = numberIn(json, "y"),
          .width = numberIn(json, "width"),
          .height = numberIn(json, "height"),
          .gid = idFrom(numberIn(json, "gid")),
          .properties = propertiesIn(json),
          .place = place};
}

Map emptyMapIn(const Properties& json) {
  if (!json.contains("layers")) throw Error("it is not a Tiled map");
  checkFinite(member<bool>(json, "infinite"));
  return {sizeFrom(numberIn(json, "width"), numberIn(json, "height"), "the map"),
          sizeFrom(numberIn(json, "tilewidth"), numberIn(json, "tileheight"), "a tile"), propertiesIn(json)};
}

class TmjReader {
 public:
  explicit TmjReader(const SourcePtr& source) : source_(source) {
    const auto take = [this](double number, std::size_t offset) { takeGid(number, offset); };
    document_ = parseJson(source, {.name = "data", .take = take, .anywhere = true});
  }

  Map read() && {
    map_ = at({source_}, [&] { return emptyMapIn(document_.root); });
    forEachPart("tilesets", [&](const Properties& json, const Location&) { map_.sheets.push_back(sheetIn(json)); });
    forEachPart("layers", [&](const Properties& json, const Location& place) { addLayer(json, place); });
    return std::move(map_);
  }

 private:
  void takeGid(double number, std::size_t offset) try { gids_.push_back(idFrom(number)); } catch (const Error& error) {
    throw placed(error, {source_, offset});
  }

  /// The items of the root's lists are the smallest parts whose places are known.
  template <class Visit>
  void forEachPart(const char* name, const Visit& visit) const {
    int index = 0;
    at({source_}, [&] {
      forEachIn(document_.root, name, [&](const Properties& json) {
        const Location place{source_, document_.offsets.at(name + ('/' + std::to_string(index++)))};
        at(place, [&] { visit(json, place); });
      });
    });
  }

  void addLayer(const Properties& json, const Location& place) {
    const std::string& kind = textIn(json, "type");
    if (kind == "group") forEachIn(json, "layers", [&](const Properties& inner) { addLayer(inner, place); });
    if (kind != "tilelayer" && kind != "objectgroup") return;
    Layer layer{.name = textIn(json, "name"), .properties = propertiesIn(json), .place = place};
    forEachIn(json, "objects", [&](const Properties& object) { layer.objects.push_back(objectIn(object, place)); });
    if (kind == "tilelayer") layer.gids = gidsIn(json);
    map_.layers.push_back(std::move(layer));
  }

  std::vector<Gid> gidsIn(const Properties& json) {
    if (textIn(json, "encoding") == "base64") {
      return decodeGids(map_, textIn(json, "data"), "base64", textIn(json, "compression"));
    }
    const auto& range = member<List>(json, "data");
    const auto end = [&](int which) {
      return gids_.begin() + static_cast<std::ptrdiff_t>(as<double>(range[which], ""));
    };
    if (range.empty() || end(1) - end(0) != map_.size.volume()) throw damagedLayer();
    return {end(0), end(1)};
  }

  SourcePtr source_;
  std::vector<Gid> gids_;  ///< Those of all layers that are arrays.
  JsonDocument document_;
  Map map_;
};

}  // namespace

Map readTmj(const SourcePtr& source) { return TmjReader(source).read(); }
Sheet readTsj(const SourcePtr& source) { return sheetIn(parseJson(source).root); }

}  // namespace gridloom::tiled
