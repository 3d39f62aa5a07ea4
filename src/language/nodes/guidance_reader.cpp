#include "language/nodes/guidance_reader.hpp"

#include <map>

#include "language/compiler/formulas.hpp"
#include "language/loading/symbols.hpp"

namespace gridloom {
namespace {

using enum AttributeType;

Field readField(Reader& reader, const Alphabet& alphabet) {
  Field field{.value = readValue(reader, "for", alphabet), .inverted = reader.has("from")};
  field.terrain.sources = readValueSet(reader, field.inverted ? "from" : "to", alphabet);
  field.terrain.passable = readValueSet(reader, "on", alphabet);
  field.recompute = reader.flag("recompute");
  field.essential = reader.flag("essential");
  return field;
}

Observation readObservation(Reader& reader, const Alphabet& alphabet) {
  const Value value = readValue(reader, "value", alphabet);
  return {value, reader.has("from") ? readValue(reader, "from", alphabet) : value,
          readValueSet(reader, "to", alphabet)};
}

/// In order of value. A later one for a value replaces an earlier one.
template <class Item>
std::vector<Item> readByValue(const Reader& node, const ElementSpec& part, Item (*read)(Reader&, const Alphabet&),
                              const Alphabet& alphabet) {
  std::map<Value, Item> byValue;
  node.forEachPart(part, [&](Reader& reader) {
    const Item item = read(reader, alphabet);
    byValue[item.value] = item;
  });
  std::vector<Item> items;
  items.reserve(byValue.size());
  for (const auto& [value, item] : byValue) items.push_back(item);
  return items;
}

}  // namespace

const ElementSpec& fieldSpec() {
  static const ElementSpec spec{"field",
                                "Draws the writing of a value towards some cells, or drives it away from them.",
                                {{"for", text, "the value that the field guides"},
                                 {"to", text, "the values to move towards; or give 'from'"},
                                 {"from", text, "the values to move away from"},
                                 {"on", text, "the values that distances are measured through"},
                                 {"recompute", flag, "measure again on every turn", "false"},
                                 {"essential", flag, "fail the node if there is nothing to measure from", "false"}}};
  return spec;
}

const ElementSpec& observeSpec() {
  static const ElementSpec spec{"observe",
                                "Says what the cells of a value must end as.",
                                {{"value", text, "the value of the cells"},
                                 {"from", text, "what they become at once; by default they stay"},
                                 {"to", text, "the values that they may end as"}}};
  return spec;
}

AttributeSpecs guidanceAttributes() {
  return {{"temperature", real, "how much chance overrides fields and observations", "0"},
          {"search", flag, "meet the observations by searching", "false"},
          {"limit", integer, "the most boards in one of 20 attempts; negative for one attempt without limit", "-1"},
          {"depthCoefficient", real, "how much the search favours short solutions; negative goes deep first", "0.5"}};
}

Guidance readGuidance(Reader& node, const Scope& scope) {
  const Alphabet& alphabet = scope.alphabet();
  Guidance guidance{readByValue(node, fieldSpec(), readField, alphabet),
                    readByValue(node, observeSpec(), readObservation, alphabet)};
  if (!guidance.observations.empty() && node.flag("search")) {
    guidance.search = {.location = node.element().location};
    guidance.limit = readFormula(node, "limit", scope);
    guidance.depthCoefficient = readFormula(node, "depthCoefficient", scope);
  }
  if (guidance.ranks()) guidance.temperature = readFormula(node, "temperature", scope);
  return guidance;
}

}  // namespace gridloom
