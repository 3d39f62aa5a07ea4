#include "lang/xml.hpp"

#include <algorithm>
#include <pugixml.hpp>
#include <set>
#include <utility>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"

namespace gridloom {
namespace {

/// pugixml parses a copy of the text in place, so the address of a name or a value gives its offset.
class Parser {
 public:
  explicit Parser(std::shared_ptr<const Source> source) : source_(std::move(source)), buffer_(source_->text) {}

  Element parse() {
    pugi::xml_document document;
    const pugi::xml_parse_result result =
        document.load_buffer_inplace(buffer_.data(), buffer_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!result) throw Location{source_, static_cast<std::size_t>(result.offset)}.error(describe(result));
    const pugi::xml_node root = document.document_element();
    for (pugi::xml_node other = root.next_sibling(); !other.empty(); other = other.next_sibling()) {
      if (other.type() != pugi::node_element) continue;
      throw locate(other.name(), -1).error("a file has one root element; put both inside a <sequence>");
    }
    return convert(root, 1);
  }

 private:
  [[nodiscard]] Location locate(const char* text, int shift = 0) const {
    return {source_, static_cast<std::size_t>(text - buffer_.data() + shift)};
  }

  [[nodiscard]] std::string describe(const pugi::xml_parse_result& result) const {
    const std::string_view rest =
        std::string_view(source_->text).substr(std::min<std::size_t>(result.offset, buffer_.size()));
    for (const std::string_view curly : {"“", "”", "‘", "’", "„"}) {
      if (rest.starts_with(curly)) return "this is a curly quote; XML needs straight ones (\")";
    }
    switch (result.status) {
      case pugi::status_no_document_element:
        return "there is no XML element in this file";
      case pugi::status_end_element_mismatch:
        return "the tags do not match; is an element above missing its end tag, or the / of its />?";
      case pugi::status_bad_attribute:
        return "malformed attribute; write it as name=\"value\"";
      default:
        return "malformed XML: " + lowercase(result.description());
    }
  }

  [[nodiscard]] Element convert(pugi::xml_node node, int depth) const {
    Element element{node.name(), locate(node.name(), -1)};
    if (depth > limits::nesting) {
      throw element.location.error("elements are nested deeper than the limit of " + std::to_string(limits::nesting));
    }
    std::set<std::string_view> names;
    for (const pugi::xml_attribute attribute : node.attributes()) {
      const Location nameAt = locate(attribute.name());
      if (!names.insert(attribute.name()).second) throw nameAt.error(quote(attribute.name()) + " is given twice");
      element.attributes.push_back({attribute.name(), attribute.value(), nameAt, locate(attribute.value())});
    }
    for (const pugi::xml_node child : node.children()) {
      if (child.type() == pugi::node_element) element.children.push_back(convert(child, depth + 1));
    }
    return element;
  }

  std::shared_ptr<const Source> source_;
  std::string buffer_;
};

}  // namespace

const Attribute* Element::find(std::string_view attribute) const {
  const auto found = std::ranges::find(attributes, attribute, &Attribute::name);
  return found != attributes.end() ? &*found : nullptr;
}

Element parseXml(std::string_view bytes, std::string fileName) {
  return Parser(std::make_shared<const Source>(Source{std::move(fileName), decodeTextFile(bytes)})).parse();
}

}  // namespace gridloom
