#include <pugixml.hpp>
#include <set>
#include <sstream>

#include "gridloom/model.hpp"
#include "language/loading/expansion.hpp"
#include "language/loading/job.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {
namespace {

using XsdNode = pugi::xml_node;
using XsdAttributes = std::initializer_list<std::pair<const char*, std::string_view>>;

XsdNode appendXsd(XsdNode parent, const std::string& name, XsdAttributes attributes = {}) {
  XsdNode child = parent.append_child(("xs:" + name).c_str());
  for (const auto& [key, value] : attributes) child.append_attribute(key) = std::string(value).c_str();
  return child;
}

void annotate(XsdNode node, const std::string& help) {
  appendXsd(appendXsd(node, "annotation"), "documentation").text() = help.c_str();
}

/// An expression or a parameter may stand for any value, so a list of choices only serves completion.
void declareAttribute(XsdNode type, const AttributeSpec& spec) {
  const XsdNode attribute = appendXsd(type, "attribute", {{"name", spec.name}});
  const std::string fallback(spec.fallback.value_or(""));
  annotate(attribute, std::string(spec.help) + (fallback.empty() ? "" : " (default: " + fallback + ")"));
  const bool isFlag = spec.type == AttributeType::flag;
  const std::vector<std::string_view> choices = isFlag ? std::vector<std::string_view>{"true", "false"} : spec.choices;
  if (choices.empty()) return;
  const XsdNode either = appendXsd(appendXsd(attribute, "simpleType"), "union");
  const auto member = [&] { return appendXsd(appendXsd(either, "simpleType"), "restriction", {{"base", "xs:token"}}); };
  const XsdNode named = member();
  for (const std::string_view choice : choices) appendXsd(named, "enumeration", {{"value", choice}});
  appendXsd(member(), "pattern", {{"value", isFlag ? ".+" : ".*\\{.+\\}.*"}});
}

/// What a procedure or a grammar may hold besides nodes. Which element these will stand in is not known there.
std::set<std::string_view> namesOfAllParts() {
  std::set<std::string_view> names;
  for (const ElementSpec* part : modelSpec().parts) names.insert(part->name);
  for (const NodeKind& kind : nodeKinds()) {
    for (const ElementSpec* part : kind.spec.parts) names.insert(part->name);
  }
  return names;
}

void declareElement(XsdNode parent, const ElementSpec& spec, const AttributeSpecs& extra = {}) {
  const XsdNode element = appendXsd(parent, "element", {{"name", spec.name}});
  annotate(element, std::string(spec.help));
  const XsdNode type = appendXsd(element, "complexType", {{"mixed", "true"}});
  const XsdNode children = appendXsd(type, "choice", {{"minOccurs", "0"}, {"maxOccurs", "unbounded"}});
  appendXsd(children, "group", {{"ref", "anywhere"}});
  if (spec.holdsNodes) appendXsd(children, "group", {{"ref", "node"}});
  for (const ElementSpec* part : spec.parts) declareElement(children, *part);
  if (spec.name == "define" || spec.name == "grammar") {
    for (const std::string_view name : namesOfAllParts()) appendXsd(children, "element", {{"name", name}});
  }
  std::set<std::string_view> declared;
  const AttributeSpecs common = {whenAttribute(), {.name = "comment", .help = "any text"}};
  for (const AttributeSpec& attribute : joined({spec.attributes, extra, common})) {
    if (declared.insert(attribute.name).second) declareAttribute(type, attribute);
  }
  if (spec.name == "call") appendXsd(type, "anyAttribute", {{"processContents", "skip"}});
}

}  // namespace

std::string xmlSchema() {
  pugi::xml_document document;
  const XsdNode schema = appendXsd(document, "schema", {{"xmlns:xs", "http://www.w3.org/2001/XMLSchema"}});
  const auto group = [&](std::string_view name) {
    return appendXsd(appendXsd(schema, "group", {{"name", name}}), "choice");
  };
  const auto declareInGroup = [&](XsdNode members, const ElementSpec& spec, const AttributeSpecs& extra) {
    appendXsd(members, "element", {{"ref", spec.name}});
    declareElement(schema, spec, extra);
  };
  declareElement(schema, modelSpec());
  declareElement(schema, {.name = "grammar", .help = "Holds procedures for models to include.", .holdsNodes = true});
  const XsdNode nodes = group("node");
  for (const NodeKind& kind : nodeKinds()) declareInGroup(nodes, kind.spec, rootAttributes());
  const XsdNode anywhere = group("anywhere");
  declareInGroup(anywhere, unionSpec(), {});
  for (const ElementSpec* spec : expandedSpecs()) declareInGroup(anywhere, *spec, {});
  std::ostringstream text;
  document.save(text, "  ");
  return text.str();
}

}  // namespace gridloom
