#include "formats/provenance.hpp"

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

}  // namespace gridloom
