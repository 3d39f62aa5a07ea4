// How an element declares itself. Parsing, the checks for misspellings, and the test of the reference all read these.
#pragma once

#include <initializer_list>
#include <limits>
#include <optional>
#include <string_view>
#include <vector>

namespace gridloom {

enum class AttributeType { text, flag, integer, real };

struct AttributeSpec {
  std::string_view name;
  AttributeType type = AttributeType::text;
  std::string_view help;
  /// What stands in when the attribute is read but not given. Without one, that is an error.
  std::optional<std::string_view> fallback;
  double least = std::numeric_limits<int>::min();
  double most = std::numeric_limits<int>::max();
  /// If there are any, the only texts that are allowed.
  std::vector<std::string_view> choices;
};

using AttributeSpecs = std::vector<AttributeSpec>;

struct ElementSpec {
  std::string_view name;
  std::string_view help;
  AttributeSpecs attributes;
  /// The children that are not nodes.
  std::vector<const ElementSpec*> parts;
  bool holdsNodes = false;
};

inline AttributeSpec anyNumber(std::string_view name, std::string_view help) {
  return {
      name, AttributeType::real, help, {}, std::numeric_limits<double>::lowest(), std::numeric_limits<double>::max()};
}

inline AttributeSpec whenAttribute() { return anyNumber("when", "a condition; it fails while this is false"); }

inline AttributeSpec whereAttribute() {
  AttributeSpec where = anyNumber("where", "a condition on the cell");
  where.fallback = "true";
  return where;
}

inline AttributeSpecs joined(std::initializer_list<AttributeSpecs> lists) {
  AttributeSpecs all;
  for (const AttributeSpecs& list : lists) all.insert(all.end(), list.begin(), list.end());
  return all;
}

}  // namespace gridloom
