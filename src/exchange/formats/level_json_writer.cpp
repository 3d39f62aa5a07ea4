#include <algorithm>

#include "core/entities.hpp"
#include "core/hex_color.hpp"
#include "exchange/formats/csv.hpp"
#include "exchange/formats/level_json.hpp"
#include "exchange/formats/provenance.hpp"

namespace gridloom {

std::string legendEntryJson(const LegendEntry& entry) {
  return jsonObject(JsonMembers{{"symbol", jsonString(entry.symbol)},
                                {"name", jsonString(entry.name)},
                                {"color", jsonString(hexColor(entry.color))},
                                {"solid", jsonValue({entry.solid})}});
}

std::string entityJson(const Entity& entity) {
  JsonMembers members{{"type", jsonString(entity.type)},
                      {"x", jsonNumber(entity.x)},
                      {"y", jsonNumber(entity.y)},
                      {"z", jsonNumber(entity.z)}};
  if (isArea(entity)) {
    members.emplace_back("width", jsonNumber(entity.width));
    members.emplace_back("height", jsonNumber(entity.height));
  }
  members.emplace_back("properties", jsonObject(entity.properties));
  return jsonObject(members);
}

namespace {

std::string encodeLevelJson(const Level& level, const SaveOptions& /*options*/) {
  JsonMembers members{{"format", jsonString(levelFormatName)}, {"version", jsonNumber(levelFormatVersion)}};
  std::ranges::move(provenanceMembers(level), std::back_inserter(members));
  members.emplace_back("legend", jsonLines(level.legend, legendEntryJson));
  members.emplace_back("cells", "[\n  " + joinedCells(level, ",\n  ", ",\n\n  ") + "]");
  members.emplace_back("entities", jsonLines(level.entities, entityJson));
  members.emplace_back("meta", jsonObject(level.meta));
  return jsonObject(members, ",\n ") + "\n";
}

}  // namespace

const Format jsonFormat{.extension = ".json", .objection = noObjection, .encode = encodeLevelJson};

}  // namespace gridloom
