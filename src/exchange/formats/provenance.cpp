#include "exchange/formats/provenance.hpp"

#include "core/text.hpp"
#include "gridloom/version.hpp"

namespace gridloom {

std::string generatorName() { return "gridloom " + std::string(version()); }

JsonMembers provenanceMembers(const Level& level) {
  const auto [width, height, depth] = level.size;
  return {{"generator", jsonString(generatorName())},
          {"model", jsonString(level.model)},
          {"seed", jsonNumber(level.seed)},
          {"params", jsonObject(level.params)},
          {"size", jsonNumbers(width, height, depth)}};
}

std::string provenanceJson(const Level& level) {
  JsonMembers members = provenanceMembers(level);
  for (const char* name : {"start_size", "steps"}) {
    const auto found = level.meta.find(name);
    if (found != level.meta.end()) members.emplace_back(name, jsonValue(found->second));
  }
  return jsonObject(members);
}

std::optional<Size> sizeInProvenance(std::string_view text) try {
  Properties members = parseJson(std::make_shared<const Source>(Source{.text = std::string(text)})).root;
  const auto* sides = std::get_if<PropertyList>(&members["size"].value);
  if (sides == nullptr || !jsonValue(members["generator"]).starts_with("\"gridloom ")) return std::nullopt;
  std::string size;
  for (const Property& side : *sides) size.append(size.empty() ? "" : "x").append(jsonValue(side));
  return parseSize(size);
} catch (const Error&) {
  return std::nullopt;
}

}  // namespace gridloom
