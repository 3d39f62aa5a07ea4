#include <algorithm>

#include "core/entities.hpp"
#include "core/hex_color.hpp"
#include "exchange/formats/csv.hpp"
#include "exchange/formats/level_json.hpp"
#include "exchange/formats/provenance.hpp"

namespace gridloom {
namespace {

Json legendEntryJson(const LegendEntry& entry) {
  return jsonObject(
      {{"symbol", entry.symbol}, {"name", entry.name}, {"color", hexColor(entry.color)}, {"solid", entry.solid}});
}

Json entityJson(const Entity& entity) {
  JsonMembers members{{"type", entity.type}, {"x", entity.x}, {"y", entity.y}, {"z", entity.z}};
  if (isArea(entity)) {
    members.emplace_back("width", entity.width);
    members.emplace_back("height", entity.height);
  }
  members.emplace_back("properties", entity.properties);
  return jsonObject(members);
}

}  // namespace

std::string levelJson(const Level& level, Cells cells) {
  JsonMembers members{{"format", levelFormatName}, {"version", levelFormatVersion}};
  std::ranges::move(provenanceMembers(level), std::back_inserter(members));
  members.emplace_back("legend", jsonLines(level.legend, legendEntryJson));
  if (cells == Cells::included)
    members.emplace_back("cells", Json::verbatim("[\n  " + joinedCells(level, ",\n  ", ",\n\n  ") + "]"));
  members.emplace_back("entities", jsonLines(level.entities, entityJson));
  members.emplace_back("meta", level.meta);
  return jsonObject(members, ",\n ").text + "\n";
}

const Format jsonFormat{
    .extension = ".json",
    .objection = noObjection,
    .encode = [](const Level& level, const SaveOptions&) { return levelJson(level, Cells::included); },
};

}  // namespace gridloom
