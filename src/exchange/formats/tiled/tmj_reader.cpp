#include <utility>
#include <variant>

#include "codecs/json.hpp"
#include "exchange/formats/tiled/layer_data.hpp"
#include "exchange/formats/tiled/syntax.hpp"

namespace gridloom::tiled {
namespace {

double numberIn(const Properties& json, const char* name) { return optionalMember<double>(json, name); }
const std::string& textIn(const Properties& json, const char* name) { return optionalMember<std::string>(json, name); }

template <class Visit>
void forEachIn(const Properties& json, const char* name, const Visit& visit) {
  for (const Property& item : optionalMember<PropertyList>(json, name)) visit(propertyAs<Properties>(item, name));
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
  Sheet sheet{.firstGid = idFrom(numberIn(json, "firstgid")),
              .source = textIn(json, "source"),
              .alignment = alignmentNamed(textIn(json, "objectalignment"))};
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
  checkFinite(optionalMember<bool>(json, "infinite"));
  return {sizeFrom(numberIn(json, "width"), numberIn(json, "height"), "the map"),
          sizeFrom(numberIn(json, "tilewidth"), numberIn(json, "tileheight"), "a tile"), propertiesIn(json)};
}

class TmjReader {
 public:
  explicit TmjReader(const SourcePtr& source) : source_(source), json_(source, streamOfGids()) {}

  Map read() && {
    map_ = withErrorsAt({source_}, [&] { return emptyMapIn(json_.root); });
    map_.orthogonal = isOrthogonal(json_.optional<std::string>("orientation"));
    json_.forEachObject("tilesets",
                        [&](const Properties& json, const Location&) { map_.sheets.push_back(sheetIn(json)); });
    json_.forEachObject("layers", [&](const Properties& json, const Location& place) { addLayer(json, place); });
    return std::move(map_);
  }

 private:
  JsonStream streamOfGids() {
    const auto take = [this](double number, std::size_t /*offset*/) { gids_.push_back(idFrom(number)); };
    return {.name = "data", .take = take, .anywhere = true};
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
    const auto& range = optionalMember<PropertyList>(json, "data");
    const auto end = [&](int which) { return gids_.begin() + propertyAs<int>(range[which], "data"); };
    if (range.empty() || end(1) - end(0) != map_.size.volume()) throw damagedLayer();
    return {end(0), end(1)};
  }

  SourcePtr source_;
  std::vector<Gid> gids_;  ///< Those of all layers that are arrays.
  JsonFile json_;          ///< After those, because parsing it needs them.
  Map map_;
};

}  // namespace

Map readTmj(const SourcePtr& source) { return TmjReader(source).read(); }
Sheet readTsj(const SourcePtr& source) { return sheetIn(JsonFile(source).root); }

}  // namespace gridloom::tiled
