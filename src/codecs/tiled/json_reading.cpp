#include "codecs/json.hpp"
#include "codecs/tiled/json_shape.hpp"
#include "codecs/tiled/layer_data.hpp"
#include "codecs/tiled/syntax.hpp"
#include "core/text.hpp"

namespace gridloom::tiled {
namespace {

bool isXmlName(std::string_view name) {
  const auto isLetter = [](char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; };
  const auto isAllowed = [&](char byte) {
    return isLetter(byte) || (byte >= '-' && byte <= ':' && byte != '/') || byte == '_';
  };
  return !name.empty() && isLetter(name[0]) && std::ranges::all_of(name, isAllowed);
}

/// A number or a flag, which may have been written as text.
std::string scalarText(const Property& value, std::string_view name) {
  if (const auto* text = std::get_if<std::string>(&value.value)) return *text;
  if (isAmong(name, flagAttributes) && !std::holds_alternative<double>(value.value)) {
    return propertyAs<bool>(value, name) ? "1" : "0";
  }
  return formatReal(propertyAs<double>(value, name));
}

std::string commaList(const Property& list, std::string_view name) {
  std::string text;
  for (const Property& item : propertyAs<PropertyList>(list, name)) {
    const int number = propertyAs<int>(item, name);
    text += (number < 0 ? "" : std::to_string(number)) + ',';
  }
  return text.substr(0, text.size() - 1);
}

std::string pointsText(const Property& list, std::string_view name) {
  std::string text;
  for (const Property& item : propertyAs<PropertyList>(list, name)) {
    const auto& point = propertyAs<Properties>(item, name);
    text += (text.empty() ? "" : " ") + formatReal(optionalMember<double>(point, "x")) + ',' +
            formatReal(optionalMember<double>(point, "y"));
  }
  return text;
}

/// JSON's members have no order, and these read best in Tiled's own.
std::size_t orderOf(const std::pair<std::string, std::string>& attribute) {
  constexpr std::string_view order =
      " version tiledversion orientation renderorder firstgid source id tileid template name type class propertytype "
      "gid x y width height tilewidth tileheight ";
  return order.find(' ' + attribute.first + ' ');
}

/// Takes the members of one object out of it, and leaves those that Tiled does not know.
class MemberReader {
 public:
  MemberReader(std::string_view name, Properties json, const Location& place, const std::vector<Gid>& gids)
      : tag_{.name = std::string(name), .place = place}, json_(std::move(json)), gids_(gids) {}

  /// The tags of the root's lists know their places.
  Tag read(const JsonFile* file = nullptr) && {
    if (isAmong(tag_.name, layerTags)) {
      const std::string kind = takeText("type");
      if (!kind.empty()) tag_.name = kind == "tilelayer" ? "layer" : kind;
      if (!isAmong(tag_.name, layerTags)) throw Error("a layer has the unknown type " + quote(kind));
    }
    if (isAmong(tag_.name, "map tileset template")) json_.erase("type");
    if (tag_.name == "text") tag_.text = takeText("text");
    if (isAmong(tag_.name, "property item")) readValue();
    readList({"", "properties", JsonForm::list, "property", "properties"}, nullptr);
    if (isAmong(tag_.name, imageOwners)) readImage();
    if (tag_.name == "layer") readData();
    if (tag_.name == "chunk") readTiles(tag_);
    for (const JsonPart& part : jsonParts) {
      if (isAmong(tag_.name, part.owners)) readPart(part, file);
    }
    for (Tag& child : takeXml()) tag_.children.push_back(std::move(child));
    readAttributes();
    return std::move(tag_);
  }

 private:
  std::optional<Property> take(std::string_view member) {
    auto found = json_.extract(std::string(member));
    return found ? std::optional(std::move(found.mapped())) : std::nullopt;
  }

  std::string takeText(std::string_view member) {
    const auto text = take(member);
    return text ? propertyAs<std::string>(*text, member) : "";
  }

  std::vector<Tag> takeXml() {
    const std::string xml = takeText("xml");
    if (xml.empty()) return {};
    Tag all = parseInnerXml(xml);
    forEachTag(all, [&](Tag& tag) { tag.place = tag_.place; });
    return std::move(all.children);
  }

  static Tag parseInnerXml(const std::string& xml) try {
    return readXml(std::make_shared<const Source>(Source{"", "<xml>" + xml + "</xml>"}));
  } catch (const Error& error) {
    throw Error("in the member 'xml': " + error.diagnostics().front().message);
  }

  Tag inner(std::string_view name, Property json, std::string_view member, const Location& place) {
    propertyAs<Properties>(json, member);
    return MemberReader(name, std::get<Properties>(std::move(json.value)), place, gids_).read();
  }

  void readValue() {
    if (optionalMember<std::string>(json_, "type") == "list")
      return readList({"", "value", JsonForm::list, "item"}, nullptr);
    const auto value = take("value");
    if (!value) return;
    Tag guess = propertyTag("", *value);
    if (guess.has("value")) tag_.set("value", guess["value"]);
    if (guess.has("type") && !json_.contains("type")) tag_.set("type", guess["type"]);
    // The members of a class with their types, unless somebody has changed the values since.
    Tag typed{.children = takeXml()};
    const bool holds = !typed.children.empty() && (!isNested(*value) || Property{propertiesOf(typed)} == *value);
    tag_.children = std::move(holds ? typed.children : guess.children);
  }

  void readImage() {
    if (optionalMember<std::string>(json_, "image").empty()) {
      json_.erase("image");
      return;
    }
    Tag image{.name = "image", .place = tag_.place};
    for (const auto& [attribute, member] : imageMembers) {
      if (const auto value = take(member)) image.set(attribute, scalarText(*value, member));
    }
    if (image["trans"].starts_with('#')) image.set("trans", image["trans"].substr(1));
    tag_.children.push_back(std::move(image));
  }

  void readData() {
    Tag data{.name = "data", .place = tag_.place};
    const std::string encoding = takeText("encoding");
    data.set("encoding", encoding.empty() ? "csv" : encoding);
    if (std::string compression = takeText("compression"); !compression.empty()) data.set("compression", compression);
    readTiles(data);
    for (Property& chunk : takeList("chunks"))
      data.children.push_back(inner("chunk", std::move(chunk), "chunks", tag_.place));
    tag_.children.push_back(std::move(data));
  }

  void readTiles(Tag& block) {
    const auto data = take("data");
    if (!data) return;
    if (const auto* text = std::get_if<std::string>(&data->value)) {
      block.text = trim(*text);
      return;
    }
    const auto& range = propertyAs<PropertyList>(*data, "data");
    block.gids.assign(gids_.begin() + propertyAs<int>(range[0], "data"),
                      gids_.begin() + propertyAs<int>(range[1], "data"));
  }

  PropertyList takeList(std::string_view member) {
    auto list = take(member);
    if (!list) return {};
    if (std::holds_alternative<Properties>(list->value)) {
      throw Error(quote(member) +
                  " must be a list, as it is since Tiled 1.2; open the file in Tiled and save it again");
    }
    propertyAs<PropertyList>(*list, member);
    return std::get<PropertyList>(std::move(list->value));
  }

  void readList(const JsonPart& part, const JsonFile* file) {
    PropertyList items = takeList(part.member);
    if (items.empty()) return;
    Tag& owner = part.wrapper.empty() ? tag_ : tag_.children.emplace_back(Tag{std::string(part.wrapper)});
    const std::string member(part.member);
    for (std::size_t index = 0; index < items.size(); ++index) {
      const Location place = file != nullptr ? file->placeOf(member, index) : tag_.place;
      owner.children.push_back(withErrorsAt(place, [&] {
        return inner(part.tags.substr(0, part.tags.find(' ')), std::move(items[index]),
                     member + '/' + std::to_string(index), place);
      }));
    }
  }

  void readPart(const JsonPart& part, const JsonFile* file) {
    if (part.form == JsonForm::list) return readList(part, file);
    auto value = take(part.member);
    if (!value) return;
    Tag child{.name = std::string(part.tags), .place = tag_.place};
    if (part.form == JsonForm::flag && !propertyAs<bool>(*value, part.member)) return;
    if (part.form == JsonForm::points) child.set("points", pointsText(*value, part.member));
    if (part.form == JsonForm::object) child = inner(part.tags, std::move(*value), part.member, tag_.place);
    tag_.children.push_back(std::move(child));
  }

  void readAttributes() {
    Properties strangers;
    for (auto& [name, value] : json_) {
      if (isAmong(name, numberAttributes) || isAmong(name, flagAttributes) || name == "version") {
        tag_.attributes.emplace_back(name, scalarText(value, name));
      } else if ((name == "wangid" && tag_.name == "wangtile") || (name == "terrain" && tag_.name == "tile")) {
        tag_.attributes.emplace_back(name, commaList(value, name));
      } else if (auto* text = std::get_if<std::string>(&value.value);
                 text != nullptr && isXmlName(name) && name != "json") {
        tag_.attributes.emplace_back(name, std::move(*text));
      } else {
        strangers[name] = std::move(value);
      }
    }
    if (!strangers.empty()) tag_.set("json", toJson({std::move(strangers)}));
    if (tag_.name == "map" && tag_["version"] == "1") tag_.set("version", "1.0");
    for (const auto& [owners, name, value] : jsonDefaults) {
      if (isAmong(tag_.name, owners) && !tag_.has("template") && tag_[name] == value) tag_.erase(name);
    }
    std::ranges::stable_sort(tag_.attributes, {}, orderOf);
  }

  Tag tag_;
  Properties json_;
  const std::vector<Gid>& gids_;  ///< Those of all layers that are arrays.
};

}  // namespace

Tag readJson(const SourcePtr& source, const std::string& rootName) {
  std::vector<Gid> gids;
  const auto take = [&](double number, std::size_t /*offset*/) {
    gids.push_back(number >= 0 && number < turnedByThird && static_cast<Gid>(number) == number
                       ? static_cast<Gid>(number)
                       : idFrom(number));
  };
  JsonFile file(source, {.name = "data", .take = take, .anywhere = true});
  const bool isMap = file.root.contains("layers");
  if (isMap != (rootName == "map")) return {isMap ? "map" : "other"};
  const Location start{source};
  return withErrorsAt(start, [&] { return MemberReader(rootName, std::move(file.root), start, gids).read(&file); });
}

}  // namespace gridloom::tiled
