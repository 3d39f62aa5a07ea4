#include "language/nodes/wfc/demands.hpp"

#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/compiler/formulas.hpp"
#include "language/loading/symbols.hpp"

namespace gridloom {
namespace {

std::vector<Point> readPlaces(Reader& reader) {
  std::vector<Point> places;
  for (const std::string_view word : words(reader.text("cells"))) {
    const std::vector<std::string_view> parts = split(word, ',');
    const auto number = [&](std::size_t axis) {
      const std::optional<std::int64_t> parsed = axis < parts.size() ? parseInteger(parts[axis]) : 0;
      if (parsed && parts.size() >= 2 && parts.size() <= 3 && *parsed > -limits::cells && *parsed < limits::cells)
        return static_cast<int>(*parsed);
      throw reader.error("cells",
                         "'cells' is a list of X,Y or X,Y,Z, such as \"0,5 -1,20\", which " + quote(word) + " is not");
    };
    places.push_back({number(0), number(1), number(2)});
  }
  return places;
}

}  // namespace

AttributeSpecs demandAttributes() {
  using enum AttributeType;
  return {{"repair", flag, "repair a contradiction where it arises, so that large grids finish", "false"},
          {"wrap", flag, "with a sample: the result wraps round the grid's edges; false for a Tiled map", "true"},
          {"fixed", text, "with a sample: the old values whose cells stay as they are"},
          {"connected", text, "the new values whose cells must all hang together"}};
}

const ElementSpec& connectSpec() {
  static const ElementSpec spec{
      "connect",
      "Demands that the cells of some values hang together, or that a path of them joins given cells.",
      {{.name = "values", .help = "the new values that can be walked on"},
       {.name = "ends", .help = "the old values whose cells the path joins"},
       {.name = "cells", .help = "cells that it joins, such as \"0,5 -1,20\"; -1 is the last", .fallback = ""}}};
  return spec;
}

const ElementSpec& countSpec() {
  static const ElementSpec spec{"count",
                                "Limits how many cells have one of some values.",
                                {{.name = "values", .help = "the new values that are counted together"},
                                 {"least", AttributeType::integer, "at least so many", "0", 0},
                                 {"most", AttributeType::integer, "at most so many", {}, 0}}};
  return spec;
}

bool asksForRepairs(Reader& wfc) {
  const bool needs = wfc.has("connected") || wfc.hasPart(connectSpec()) || wfc.hasPart(countSpec()) ||
                     (wfc.has("sample") && (wfc.has("fixed") || !wfc.flag("wrap")));
  if (needs && wfc.has("repair") && !wfc.flag("repair")) {
    throw wfc.error("repair", "'repair' cannot be false with 'wrap', 'fixed', 'connected', <connect> or <count>");
  }
  return wfc.flag("repair") || needs;
}

Demands readDemands(Reader& wfc, const Scope& old, const Alphabet& written) {
  Demands demands;
  if (wfc.has("sample") && wfc.has("fixed")) demands.fixed = readValueSet(wfc, "fixed", old.alphabet());
  if (wfc.has("connected")) {
    demands.connects.push_back(
        {.values = readValueSet(wfc, "connected", written), .location = wfc.locate("connected")});
  }
  wfc.forEachPart(connectSpec(), [&](Reader& reader) {
    demands.connects.push_back({readValueSet(reader, "values", written),
                                reader.has("ends") ? readValueSet(reader, "ends", old.alphabet()) : ValueSet(),
                                readPlaces(reader), reader.element().location});
  });
  wfc.forEachPart(countSpec(), [&](Reader& reader) {
    if (!reader.has("least") && !reader.has("most"))
      throw reader.error("least", "a <count> needs 'least', 'most' or both");
    demands.counts.push_back({readValueSet(reader, "values", written), readFormula(reader, "least", old),
                              reader.has("most") ? readFormula(reader, "most", old) : nullptr,
                              reader.element().location});
  });
  return demands;
}

}  // namespace gridloom
