#include "exchange/formats/provenance.hpp"

#include "core/text.hpp"
#include "gridloom/version.hpp"

namespace gridloom {

std::string generatorName() { return "gridloom " + std::string(version()); }

JsonMembers provenanceMembers(const Level& level) {
  const auto [width, height, depth] = level.size;
  return {{"generator", generatorName()},
          {"model", level.model},
          {"seed", level.seed},
          {"params", level.params},
          {"size", jsonArray({width, height, depth})}};
}

std::string provenanceJson(const Level& level) {
  JsonMembers members = provenanceMembers(level);
  for (const char* name : {"start_size", "steps"}) {
    const auto found = level.meta.find(name);
    if (found != level.meta.end()) members.emplace_back(name, found->second);
  }
  return jsonObject(members).text;
}

std::optional<Size> sizeInProvenance(std::string_view text) try {
  const Properties members = parseJson(text);
  if (!optionalMember<std::string>(members, "generator").starts_with("gridloom ")) return std::nullopt;
  std::string size;
  for (const Property& side : requiredMember<PropertyList>(members, "size"))
    size.append(size.empty() ? "" : "x").append(toJson(side));
  return parseSize(size);
} catch (const Error&) {
  return std::nullopt;
}

}  // namespace gridloom
