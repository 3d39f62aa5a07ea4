// Building a document with pugixml. Where memory runs out, that library leaves parts out; these throw std::bad_alloc.
// They take numbers only as text, since it writes them with the decimal sign of the host's locale.
#pragma once

#include <initializer_list>
#include <pugixml.hpp>
#include <string>
#include <utility>

namespace gridloom {

using XmlAttributes = std::initializer_list<std::pair<const char*, std::string>>;

pugi::xml_node addXmlElement(pugi::xml_node parent, const char* name, XmlAttributes attributes = {});
void addXmlAttribute(pugi::xml_node element, const char* name, const std::string& value);
void setXmlText(pugi::xml_node element, const std::string& text);

/// The document in UTF-8, after a declaration that says so.
std::string xmlFileOf(const pugi::xml_document& document);

}  // namespace gridloom
