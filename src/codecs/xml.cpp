#include "codecs/xml.hpp"

#include <algorithm>
#include <pugixml.hpp>
#include <set>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"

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
    if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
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
    const std::optional<Lookalike> odd = findLookalike(rest.substr(0, 3));
    if (odd && odd->offset == 0) return std::string(odd->advice);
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

  /// pugixml takes any character outside ASCII for part of a name.
  const char* admittedName(const char* name) {
    if (const std::optional<Lookalike> odd = findLookalike(name)) throw locate(name + odd->offset).error(odd->advice);
    if (++items_ <= limits::xmlItems) return name;
    throw locate(name).error("the file is over the limit of " + std::to_string(limits::xmlItems) +
                             " elements and attributes");
  }

  Attribute convert(pugi::xml_attribute written) {
    Attribute attribute{admittedName(written.name()), composed(written.value()), locate(written.name()),
                        locate(written.value())};
    if (attribute.value.size() <= limits::attributeBytes) return attribute;
    throw attribute.valueAt.error(quote(attribute.name) + " is longer than the limit of " +
                                  std::to_string(limits::attributeBytes >> 20) + " MB");
  }

  Element convert(pugi::xml_node node, int depth) {
    Element element{admittedName(node.name()), locate(node.name(), -1)};
    if (depth > limits::nesting) {
      throw element.location.error("elements are nested deeper than the limit of " + std::to_string(limits::nesting));
    }
    std::set<std::string_view> names;
    for (const pugi::xml_attribute attribute : node.attributes()) {
      const Attribute& added = element.attributes.emplace_back(convert(attribute));
      if (!names.insert(attribute.name()).second) throw added.nameAt.error(quote(added.name) + " is given twice");
    }
    for (const pugi::xml_node child : node.children()) {
      if (child.type() == pugi::node_element) element.children.push_back(convert(child, depth + 1));
    }
    return element;
  }

  std::shared_ptr<const Source> source_;
  std::string buffer_;
  int items_ = 0;
};

/// A file in a code page is read as Windows-1252, which would garble one that says it is in another.
void checkDeclaredEncoding(const std::shared_ptr<const Source>& source) {
  const std::string declaration = lowercase(trim(source->text).substr(0, trim(source->text).find('>')));
  const std::size_t at = declaration.starts_with("<?xml") ? declaration.find("encoding") : std::string::npos;
  if (at == std::string::npos) return;
  for (const std::string_view known : {"utf", "ascii", "1252", "latin1", "8859-1\"", "8859-1'"}) {
    if (declaration.find(known, at) != std::string::npos) return;
  }
  throw Location{source, source->text.find('<') + at}.error("this encoding is not known; save the file as UTF-8");
}

}  // namespace

const Attribute* Element::find(std::string_view attribute) const {
  const auto found = std::ranges::find(attributes, attribute, &Attribute::name);
  return found != attributes.end() ? &*found : nullptr;
}

Element parseXml(std::string_view bytes, std::string fileName) {
  if (bytes.size() > limits::xmlBytes) {
    throw Error("the file is larger than the limit of " + std::to_string(limits::xmlBytes >> 20) + " MB for XML",
                fileName);
  }
  const auto source = std::make_shared<const Source>(Source{std::move(fileName), withLineFeeds(decodeTextFile(bytes))});
  if (isInCodePage(bytes)) checkDeclaredEncoding(source);
  return Parser(source).parse();
}

}  // namespace gridloom
