#include <algorithm>
#include <new>
#include <pugixml.hpp>

#include "codecs/tiled/layer_data.hpp"
#include "codecs/tiled/syntax.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"

namespace gridloom::tiled {
namespace {

class TagReader {
 public:
  explicit TagReader(SourcePtr source) : source_(std::move(source)) {}

  Tag read(pugi::xml_node node, int depth) {
    Tag tag{.name = node.name(), .place = {source_, static_cast<std::size_t>(node.offset_debug())}};
    if (depth > limits::nesting) throw tag.error("nested more than " + std::to_string(limits::nesting) + " deep");
    count(tag);
    for (const pugi::xml_attribute attribute : node.attributes()) {
      count(tag);
      tag.attributes.emplace_back(attribute.name(), attribute.value());
    }
    const bool holdsTiles = tag.name == "data" || tag.name == "chunk";
    for (const pugi::xml_node child : node.children()) {
      if (child.type() == pugi::node_comment) {
        tag.children.push_back({.name = std::string(Tag::comment), .text = child.value()});
      } else if (child.type() != pugi::node_element) {
        tag.text += child.value();
      } else if (holdsTiles && std::string_view(child.name()) == "tile") {
        tag.gids.push_back(gidFrom(child.attribute("gid").as_string("0"), tag));
      } else {
        tag.children.push_back(read(child, depth + 1));
      }
    }
    if (tag.name != "text" && tag.name != "property") tag.text = std::string(trim(tag.text));
    return tag;
  }

 private:
  void count(const Tag& tag) {
    if (++items_ <= limits::jsonValues) return;
    throw tag.error("the file is over the limit of " + std::to_string(limits::jsonValues) + " elements and attributes");
  }

  SourcePtr source_;
  std::int64_t items_ = 0;
};

void appendEscaped(std::string& xml, std::string_view text, bool inAttribute) {
  const auto isPlain = [](unsigned char byte) { return byte >= ' ' && byte < 0x80; };
  const std::string valid = std::ranges::all_of(text, isPlain) ? std::string(text) : validInXml(text);
  for (const char byte : valid) {
    if (byte == '&') {
      xml += "&amp;";
    } else if (byte == '<' || byte == '>') {
      xml += byte == '<' ? "&lt;" : "&gt;";
    } else if (byte == '"' && inAttribute) {
      xml += "&quot;";
    } else if (byte == '\r' || (inAttribute && (byte == '\n' || byte == '\t'))) {
      xml += "&#" + std::to_string(byte) + ';';
    } else {
      xml += byte;
    }
  }
}

/// `row` and `encoding` are those of the layer that the tag is in.
void appendTag(std::string& xml, const Tag& tag, const std::string& indent, int row, std::string_view encoding) {
  xml += indent + '<' + tag.name;
  if (tag.name == Tag::comment) {
    xml += tag.text + "-->\n";
    return;
  }
  for (const auto& [name, value] : tag.attributes) {
    xml += ' ' + name + "=\"";
    appendEscaped(xml, value, true);
    xml += '"';
  }
  if (tag.children.empty() && tag.text.empty() && tag.gids.empty()) {
    xml += "/>\n";
    return;
  }
  xml += '>';
  if (tag.name == "layer" || tag.name == "chunk") row = tag.whole("width");
  if (tag.name == "data") encoding = tag["encoding"];
  if (tag.gids.empty()) {
    appendEscaped(xml, tag.text, false);
  } else if (encoding == "csv") {
    appendCsv(xml, tag.gids, row);
  } else if (encoding.empty()) {
    for (const Gid gid : tag.gids)
      xml += '\n' + indent + (gid == 0 ? " <tile/>" : " <tile gid=\"" + std::to_string(gid) + "\"/>");
    xml += '\n' + indent;
  } else {
    xml.append('\n' + indent + ' ').append(tag.text).append('\n' + indent);
  }
  if (!tag.children.empty()) xml += '\n';
  for (const Tag& child : tag.children) appendTag(xml, child, indent + ' ', row, encoding);
  xml += (tag.children.empty() ? "" : indent) + "</" + tag.name + ">\n";
}

}  // namespace

Tag readXml(const SourcePtr& source) {
  constexpr unsigned options = pugi::parse_default | pugi::parse_comments | pugi::parse_ws_pcdata_single;
  const std::string& xml = source->text;
  pugi::xml_document document;
  const auto result = document.load_buffer(xml.data(), xml.size(), options, pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result) {
    const Location place{source, std::min<std::size_t>(result.offset, xml.size())};
    throw place.error("malformed XML: " + lowercase(result.description()));
  }
  return TagReader(source).read(document.document_element(), 1);
}

std::string writeXml(const Tag& root) {
  std::string xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  appendTag(xml, root, "", 1, "");
  return xml;
}

std::string xmlOf(const Tag& tag) {
  std::string xml;
  appendTag(xml, tag, "", 1, "");
  return xml;
}

}  // namespace gridloom::tiled
