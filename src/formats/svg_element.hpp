#pragma once

#include <initializer_list>
#include <pugixml.hpp>
#include <string>
#include <utility>

#include "base/unicode.hpp"

namespace gridloom {

using SvgAttributes = std::initializer_list<std::pair<const char*, std::string>>;

inline pugi::xml_node addSvgElement(pugi::xml_node parent, const char* name, SvgAttributes attributes) {
  pugi::xml_node element = parent.append_child(name);
  for (const auto& [attribute, value] : attributes) element.append_attribute(attribute) = validInXml(value).c_str();
  return element;
}

}  // namespace gridloom
