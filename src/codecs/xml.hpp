#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/source.hpp"

namespace gridloom {

struct Binding;

struct Attribute {
  std::string name;
  std::string value;
  Location nameAt;
  Location valueAt;
  /// The parameters that the value can name.
  std::shared_ptr<const Binding> bindings;
};

/// An XML element without its text and comments.
struct Element {
  std::string name;
  Location location;
  std::vector<Attribute> attributes;
  std::vector<Element> children;
  /// The `when` of each <call> that has put the element here.
  std::vector<Attribute> conditions;

  [[nodiscard]] const Attribute* find(std::string_view attribute) const;
};

/// The root element of a file in any encoding that decodeTextFile() knows. Throws Error.
Element parseXml(std::string_view bytes, std::string fileName);

}  // namespace gridloom
