// A Tiled file as a tree in the shape of its XML, whichever syntax it was in. Nothing is left out, so that what
// gridloom has no use for is still written back. https://doc.mapeditor.org specifies the names.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/source.hpp"
#include "gridloom/level.hpp"

namespace gridloom::tiled {

/// A tile's number among all tilesets of a map, or 0 for none. The four highest bits say how it is flipped.
using Gid = std::uint32_t;

/// The diagonal flip comes first. On hexagons it is a turn of 60 degrees, and the last bit one of 120.
constexpr Gid flippedAcross = 1U << 31;
constexpr Gid flippedDown = 1U << 30;
constexpr Gid flippedDiagonally = 1U << 29;
constexpr Gid turnedByThird = 1U << 28;
constexpr Gid unflipped(Gid gid) { return gid & (turnedByThird - 1); }

/// Throws Error unless it can be the number of a tile or an object.
Gid idFrom(double number);

constexpr std::string_view layerTags = "layer objectgroup imagelayer group";

/// Whether the word is among those of a list that has spaces between them.
bool isAmong(std::string_view word, std::string_view list);

struct Tag {
  static constexpr std::string_view comment = "!--";

  std::string name;
  std::vector<std::pair<std::string, std::string>> attributes;
  std::vector<Tag> children;
  std::string text;
  std::vector<Gid> gids;  ///< The tiles of a <data> or a <chunk>. Its text is then their Base64, or nothing.
  Location place;

  [[nodiscard]] bool has(std::string_view attribute) const;
  /// Empty if there is no such attribute.
  [[nodiscard]] const std::string& operator[](std::string_view attribute) const;
  /// These throw an Error at the tag's place if the attribute is of another kind.
  [[nodiscard]] double number(std::string_view attribute, double fallback = 0) const;
  [[nodiscard]] int whole(std::string_view attribute, int least = 0, int most = 1 << 27) const;
  [[nodiscard]] Gid id(std::string_view attribute) const;
  [[nodiscard]] bool flag(std::string_view attribute, bool fallback = false) const;
  /// The class of a tile or an object, which Tiled 1.9 alone calls "class".
  [[nodiscard]] const std::string& type() const { return (*this)[(*this)["type"].empty() ? "class" : "type"]; }

  void set(std::string_view attribute, std::string value);
  void set(std::string_view attribute, double value);
  void erase(std::string_view attribute);

  /// The first child of that name, or else a tag without a name.
  [[nodiscard]] const Tag& child(std::string_view childName) const;
  [[nodiscard]] std::vector<std::reference_wrapper<const Tag>> all(std::string_view childName) const;
  /// The first child of that name, which is put before the others if there is none.
  Tag& ensure(std::string_view childName);

  [[nodiscard]] bool exists() const { return !name.empty(); }
  [[nodiscard]] Error error(std::string_view message) const;
};

/// Visits the tag, and then all inside it.
template <class AnyTag, class Visit>
void forEachTag(AnyTag& tag, const Visit& visit) {
  visit(tag);
  for (auto& child : tag.children) forEachTag(child, visit);
}

/// The custom properties of a map, a layer, a tile or an object. A class becomes an object. Throws Error.
Properties propertiesOf(const Tag& owner);
/// That of one <property> or <item>.
Property valueOf(const Tag& property);
/// A <property> whose type is the one that the value suggests.
Tag propertyTag(const std::string& name, const Property& value);
/// Adds a property, or changes it. It keeps its type, such as "color" or "float", if that suits the value.
void setProperty(Tag& owner, const std::string& name, const Property& value);
void eraseProperty(Tag& owner, const std::string& name);

/// The property of that name and type, or else the fallback.
template <class Type>
Type propertyOr(const Properties& properties, const std::string& name, Type fallback = {}) {
  const auto found = properties.find(name);
  const Type* value = found != properties.end() ? std::get_if<Type>(&found->second.value) : nullptr;
  return value != nullptr ? *value : fallback;
}

}  // namespace gridloom::tiled
