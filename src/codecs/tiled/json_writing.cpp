#include "codecs/json.hpp"
#include "codecs/tiled/json_shape.hpp"
#include "codecs/tiled/layer_data.hpp"
#include "codecs/tiled/sheet.hpp"
#include "codecs/tiled/syntax.hpp"
#include "core/text.hpp"

namespace gridloom::tiled {
namespace {

Json jsonOf(const Tag& tag);

/// Whether the types of a class's members can be told from their values, which are all that JSON has of them.
bool hasPlainMembers(const Tag& property) {
  return std::ranges::all_of(property.child("properties").children, [](const Tag& member) {
    const std::string guess = propertyTag("", valueOf(member))["type"];
    const bool sameType = member["type"] == guess || (guess.empty() && member["type"] == "string");
    return sameType && guess != "list" && !member.has("propertytype") && hasPlainMembers(member);
  });
}

Json pointsOf(const Tag& shape) {
  std::vector<Json> points;
  for (const std::string_view point : words(shape["points"])) {
    const std::size_t comma = std::min(point.find(','), point.size() - 1);
    const auto x = parseReal(point.substr(0, comma));
    const auto y = parseReal(point.substr(comma + 1));
    if (!x || !y) throw shape.error(quote(point) + " is not a point");
    points.push_back(jsonObject({{"x", *x}, {"y", *y}}));
  }
  return jsonArray(points);
}

/// The members of one object.
class MemberWriter {
 public:
  explicit MemberWriter(const Tag& tag) : tag_(tag), written_(tag.children.size()) {}

  Json write() && {
    if (tag_.name == "map") members_.emplace_back("type", "map");
    if (isAmong(tag_.name, layerTags)) members_.emplace_back("type", tag_.name == "layer" ? "tilelayer" : tag_.name);
    addAttributes();
    if (tag_.name == "text") members_.emplace_back("text", tag_.text);
    if (isAmong(tag_.name, imageOwners)) addImage();
    if (isAmong(tag_.name, "property item")) {
      addValue();
    } else {
      addList({"", "properties", JsonForm::list, "property", "properties"});
    }
    if (tag_.name == "layer") addData();
    for (const JsonPart& part : jsonParts) {
      if (isAmong(tag_.name, part.owners)) addPart(part);
    }
    addTheRest();
    return jsonObject(members_, tag_.name == "map" ? ",\n" : ", ");
  }

 private:
  void addAttributes() {
    for (const auto& [name, value] : tag_.attributes) {
      if (name == "json" || (name == "value" && isAmong(tag_.name, "property item"))) continue;
      members_.emplace_back(name, attributeValue(name, value));
    }
    if (tag_.has("template") || tag_.has("source")) return;
    for (const auto& [owners, name, value] : jsonDefaults) {
      if (!isAmong(tag_.name, owners) || tag_.has(name)) continue;
      const Tag plain{tag_.name, {{name, value}}};
      members_.emplace_back(name, MemberWriter(plain).attributeValue(name, value));
    }
  }

  [[nodiscard]] Json attributeValue(std::string_view name, const std::string& value) const {
    if (isAmong(name, numberAttributes)) return tag_.number(name);
    if (isAmong(name, flagAttributes)) return tag_.flag(name);
    std::vector<Json> numbers;
    if (name == "wangid") {
      for (const int color : wangIdOf(tag_)) numbers.emplace_back(color);
    } else if (name == "terrain") {
      for (const std::string_view corner : split(value, ',')) numbers.emplace_back(parseInteger(corner).value_or(-1));
    } else {
      return value;
    }
    return jsonArray(numbers);
  }

  const Tag& take(const Tag& child) {
    if (child.exists()) written_[&child - tag_.children.data()] = true;
    return child;
  }

  void addImage() {
    if (!tag_.child("image").has("source")) return;
    const Tag& image = take(tag_.child("image"));
    for (const auto& [attribute, member] : imageMembers) {
      if (!image.has(attribute)) continue;
      const bool needsHash = std::string_view(attribute) == "trans" && !image[attribute].starts_with('#');
      members_.emplace_back(member, isAmong(attribute, numberAttributes) ? Json(image.number(attribute))
                                                                         : (needsHash ? "#" : "") + image[attribute]);
    }
  }

  void addValue() {
    if (tag_["type"] == "list") return addList({"", "value", JsonForm::list, "item", "", true});
    members_.emplace_back("value", valueOf(tag_));
    if (hasPlainMembers(tag_)) take(tag_.child("properties"));
  }

  void addData() {
    const Tag& data = take(tag_.child("data"));
    const bool base64 = data["encoding"] == "base64";
    const auto tilesOf = [&](const Tag& block, int row) {
      if (base64) return Json(block.text);
      std::string text = "[";
      appendCsv(text, block.gids, row);
      return Json::verbatim(std::move(text += ']'));
    };
    if (base64) members_.insert(members_.end(), {{"encoding", "base64"}, {"compression", data["compression"]}});
    if (!data.gids.empty()) {
      members_.emplace_back("data", tilesOf(data, tag_.whole("width")));
      return;
    }
    const auto chunkOf = [&](const Tag& chunk) {
      JsonMembers members;
      for (const char* name : {"x", "y", "width", "height"}) members.emplace_back(name, chunk.number(name));
      members.emplace_back("data", tilesOf(chunk, chunk.whole("width")));
      return jsonObject(members);
    };
    members_.emplace_back("chunks", jsonLines(data.all("chunk"), chunkOf, "\n"));
  }

  void addList(const JsonPart& part) {
    std::vector<Json> items;
    for (const Tag& child : (part.wrapper.empty() ? tag_ : take(tag_.child(part.wrapper))).children) {
      if (isAmong(child.name, part.tags)) items.push_back(jsonOf(part.wrapper.empty() ? take(child) : child));
    }
    if (items.empty() && !part.always) return;
    const bool isShort = isAmong(part.tags, "property item frame");
    members_.emplace_back(part.member, isShort ? jsonArray(items) : jsonLines(items, std::identity(), "\n"));
  }

  void addPart(const JsonPart& part) {
    if (part.form == JsonForm::list) return addList(part);
    const Tag& child = take(tag_.child(part.tags));
    if (!child.exists()) return;
    members_.emplace_back(part.member, part.form == JsonForm::flag     ? Json(true)
                                       : part.form == JsonForm::points ? pointsOf(child)
                                                                       : jsonOf(child));
  }

  void addTheRest() {
    std::string xml;
    for (std::size_t index = 0; index < written_.size(); ++index) {
      if (!written_[index]) xml += xmlOf(tag_.children[index]);
    }
    if (!xml.empty()) members_.emplace_back("xml", xml);
    if (tag_.has("json")) strangers_ = withErrorsAt(tag_.place, [&] { return parseJson(tag_["json"]); });
    members_.insert(members_.end(), strangers_.begin(), strangers_.end());
  }

  const Tag& tag_;
  std::vector<bool> written_;  ///< For each child.
  Properties strangers_;
  JsonMembers members_;
};

Json jsonOf(const Tag& tag) { return MemberWriter(tag).write(); }

}  // namespace

std::string writeJson(const Tag& root) { return jsonOf(root).text + '\n'; }

}  // namespace gridloom::tiled
