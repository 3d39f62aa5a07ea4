// JSON in and out. It keeps the JSON library, which is slow to compile, out of other headers.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/source.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

using PropertyList = std::vector<Property>;

/// Whether it is a list or an object.
inline bool isNested(const Property& property) {
  return std::holds_alternative<Properties>(property.value) || std::holds_alternative<PropertyList>(property.value);
}

/// Names with the JSON of their values, in the order in which they are written.
using JsonMembers = std::vector<std::pair<std::string_view, std::string>>;

/// These give ASCII on one line. A whole number is written as an integer, and one that is not finite as null.
std::string jsonString(std::string_view text);
std::string jsonNumber(double number);
std::string jsonValue(const Property& property);
std::string jsonObject(const Properties& properties);
/// These join pieces that are JSON already.
std::string jsonArray(const std::vector<std::string>& items, std::string_view separator = ", ");
std::string jsonObject(const JsonMembers& members, std::string_view separator = ", ");

template <class... Number>
std::string jsonNumbers(Number... numbers) {
  return jsonArray({jsonNumber(numbers)...});
}

/// A list with a line for each item, so that two files can be compared with diff.
template <class Items, class ToJson>
std::string jsonLines(const Items& items, ToJson toJson) {
  if (items.empty()) return "[]";
  std::string text;
  for (const auto& item : items) text.append(text.empty() ? "[\n  " : ",\n  ").append(toJson(item));
  return std::move(text) + "]";
}

struct JsonDocument {
  /// Members that are null are left out. In a list, null is not-a-number.
  Properties root;
  std::map<std::string, std::size_t> offsets;                   ///< Where the root's members end their names.
  std::map<std::string, std::vector<std::size_t>> itemOffsets;  ///< Where the items of the root's lists begin.
};

/// A list in the root whose numbers are too many to keep as properties.
struct JsonStream {
  std::string_view name;
  std::function<void(double number, std::size_t offset)> take;
  /// Takes such lists at any depth. Each then holds two numbers: how many had been taken at its start and at its end.
  bool anywhere = false;
};

/// Reads an object. Throws Error, with the place, for anything else and for nesting beyond limits::nesting.
JsonDocument parseJson(const std::shared_ptr<const Source>& source, const JsonStream& stream = {});

}  // namespace gridloom
