#include "codecs/xml_writer.hpp"

#include <algorithm>
#include <new>

#include "core/unicode.hpp"

namespace gridloom {
namespace {

/// Gives the text to one of pugixml's setters. That of a grid is long and plain, and goes there without a copy.
template <class Set>
void setValidXml(const std::string& text, const Set& set) {
  const bool plain =
      std::ranges::all_of(text, [](unsigned char byte) { return byte == '\n' || (byte >= ' ' && byte < 0x80); });
  if (!(plain ? set(text.c_str()) : set(validInXml(text).c_str()))) throw std::bad_alloc();
}

struct XmlText final : pugi::xml_writer {
  std::string text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  void write(const void* bytes, std::size_t count) override { text.append(static_cast<const char*>(bytes), count); }
};

}  // namespace

pugi::xml_node addXmlElement(pugi::xml_node parent, const char* name, XmlAttributes attributes) {
  pugi::xml_node element = parent.append_child(pugi::node_element);
  if (!element.set_name(name)) throw std::bad_alloc();
  for (const auto& [attribute, value] : attributes) addXmlAttribute(element, attribute, value);
  return element;
}

void addXmlAttribute(pugi::xml_node element, const char* name, const std::string& value) {
  pugi::xml_attribute attribute = element.append_attribute(name);
  setValidXml(value, [&](const char* valid) { return *attribute.name() != '\0' && attribute.set_value(valid); });
}

void setXmlText(pugi::xml_node element, const std::string& text) {
  setValidXml(text, [&](const char* valid) { return element.text().set(valid); });
}

std::string xmlFileOf(const pugi::xml_document& document) {
  XmlText file;
  document.save(file, " ", pugi::format_indent | pugi::format_no_declaration);
  return std::move(file.text);
}

}  // namespace gridloom
