#include "codecs/tiled/tag.hpp"

#include <algorithm>

#include "codecs/reader_checks.hpp"
#include "core/text.hpp"

namespace gridloom::tiled {
namespace {

using NamedText = std::pair<std::string, std::string>;

double numberFrom(const Tag& tag, std::string_view text, std::string_view name) {
  if (const auto number = parseReal(text)) return *number;
  throw tag.error(quote(name) + " must be a number, not " + quote(text));
}

bool flagFrom(const Tag& tag, std::string_view text, std::string_view name) {
  const std::string word = lowercase(trim(text));
  if (word == "true" || word == "1") return true;
  if (word == "false" || word == "0" || word.empty()) return false;
  throw tag.error(quote(name) + " must be true or false, not " + quote(text));
}

Tag itemTag(const Property& value) {
  Tag item = propertyTag("", value);
  item.name = "item";
  item.erase("name");
  return item;
}

}  // namespace

bool isAmong(std::string_view word, std::string_view list) {
  for (std::size_t at = 0; at < list.size();) {
    const std::size_t end = std::min(list.find(' ', at), list.size());
    if (list.substr(at, end - at) == word) return true;
    at = end + 1;
  }
  return false;
}

Gid idFrom(double number) {
  return wholeNumber(number, "the number of a tile or an object", 0, std::numeric_limits<Gid>::max());
}

bool Tag::has(std::string_view attribute) const {
  return std::ranges::find(attributes, attribute, &NamedText::first) != attributes.end();
}

const std::string& Tag::operator[](std::string_view attribute) const {
  static const std::string none;
  const auto found = std::ranges::find(attributes, attribute, &NamedText::first);
  return found != attributes.end() ? found->second : none;
}

double Tag::number(std::string_view attribute, double fallback) const {
  return has(attribute) ? numberFrom(*this, (*this)[attribute], attribute) : fallback;
}

int Tag::whole(std::string_view attribute, int least, int most) const {
  const double value = number(attribute);
  if (isWhole(value, least, most)) return static_cast<int>(value);
  throw error(quote(attribute) + " must be a whole number from " + std::to_string(least) + " to " +
              std::to_string(most) + ", not " + formatReal(value));
}

Gid Tag::id(std::string_view attribute) const try { return idFrom(number(attribute)); } catch (const Error& cause) {
  throw error(cause.diagnostics().front().message);
}

bool Tag::flag(std::string_view attribute, bool fallback) const {
  return has(attribute) ? flagFrom(*this, (*this)[attribute], attribute) : fallback;
}

void Tag::set(std::string_view attribute, std::string value) {
  const auto found = std::ranges::find(attributes, attribute, &NamedText::first);
  if (found != attributes.end()) {
    found->second = std::move(value);
  } else {
    attributes.emplace_back(attribute, std::move(value));
  }
}

void Tag::set(std::string_view attribute, double value) { set(attribute, formatReal(value)); }

void Tag::erase(std::string_view attribute) {
  std::erase_if(attributes, [&](const NamedText& other) { return other.first == attribute; });
}

const Tag& Tag::child(std::string_view childName) const {
  static const Tag none;
  const auto found = std::ranges::find(children, childName, &Tag::name);
  return found != children.end() ? *found : none;
}

std::vector<std::reference_wrapper<const Tag>> Tag::all(std::string_view childName) const {
  std::vector<std::reference_wrapper<const Tag>> found;
  for (const Tag& other : children) {
    if (other.name == childName) found.emplace_back(other);
  }
  return found;
}

Tag& Tag::ensure(std::string_view childName) {
  const auto found = std::ranges::find(children, childName, &Tag::name);
  return found != children.end() ? *found : *children.insert(children.begin(), {std::string(childName)});
}

Error Tag::error(std::string_view message) const {
  return place.source ? place.error(message) : Error(std::string(message));
}

Properties propertiesOf(const Tag& owner) {
  Properties properties;
  for (const Tag& property : owner.child("properties").all("property")) {
    properties[property["name"]] = valueOf(property);
  }
  return properties;
}

Property valueOf(const Tag& property) {
  const std::string& type = property["type"];
  // A string of several lines is the tag's text.
  const std::string& text = property.has("value") ? property["value"] : property.text;
  if (type == "bool") return {flagFrom(property, text, property["name"])};
  if (type == "int" || type == "float" || type == "object") {
    return {text.empty() ? 0 : numberFrom(property, text, property["name"])};
  }
  if (type == "class") return {propertiesOf(property)};
  if (type != "list") return {text};
  std::vector<Property> items;
  for (const Tag& item : property.all("item")) items.push_back(valueOf(item));
  return {std::move(items)};
}

Tag propertyTag(const std::string& name, const Property& value) {
  using Int = std::numeric_limits<std::int32_t>;
  Tag tag{"property", {{"name", name}}};
  if (const auto* flag = std::get_if<bool>(&value.value)) {
    tag.set("type", "bool");
    tag.set("value", *flag ? "true" : "false");
  } else if (const auto* number = std::get_if<double>(&value.value)) {
    tag.set("type", isWhole(*number, Int::min(), Int::max()) ? "int" : "float");
    tag.set("value", *number);
  } else if (const auto* members = std::get_if<Properties>(&value.value)) {
    tag.set("type", "class");
    for (const auto& [key, member] : *members) tag.ensure("properties").children.push_back(propertyTag(key, member));
  } else if (const auto* items = std::get_if<std::vector<Property>>(&value.value)) {
    tag.set("type", "list");
    for (const Property& item : *items) tag.children.push_back(itemTag(item));
  } else {
    tag.set("value", std::get<std::string>(value.value));
  }
  return tag;
}

void setProperty(Tag& owner, const std::string& name, const Property& value) {
  std::vector<Tag>& list = owner.ensure("properties").children;
  Tag fresh = propertyTag(name, value);
  const auto old = std::ranges::find(list, name, [](const Tag& property) { return property["name"]; });
  if (old == list.end()) return list.push_back(std::move(fresh));
  if (valueOf(*old).value.index() == value.value.index() && fresh["type"] != "float") {
    for (const char* kept : {"type", "propertytype"}) {
      if (old->has(kept)) fresh.set(kept, (*old)[kept]);
    }
  }
  *old = std::move(fresh);
}

void eraseProperty(Tag& owner, const std::string& name) {
  std::erase_if(owner.ensure("properties").children, [&](const Tag& property) { return property["name"] == name; });
  std::erase_if(owner.children, [](const Tag& list) { return list.name == "properties" && list.children.empty(); });
}

}  // namespace gridloom::tiled
