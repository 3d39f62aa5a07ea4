#include <algorithm>
#include <cmath>
#include <memory>
#include <unordered_map>
#include <utility>

#include "codecs/json.hpp"
#include "codecs/reader_checks.hpp"
#include "core/hex_color.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "exchange/formats/level_builder.hpp"
#include "exchange/formats/tiled/conversion.hpp"

namespace gridloom::tiled {
namespace {

Gid unflipped(Gid gid) { return gid & 0x0FFFFFFF; }

/// The property of that name and type, or else the fallback.
template <class Type>
Type get(const Properties& properties, const std::string& name, Type fallback = {}) {
  const auto found = properties.find(name);
  const Type* value = found != properties.end() ? std::get_if<Type>(&found->second.value) : nullptr;
  return value != nullptr ? *value : fallback;
}

const Sheet& sheetWith(const Map& map, Gid gid) {
  static const Sheet none;
  const auto next = std::ranges::upper_bound(map.sheets, unflipped(gid), {}, &Sheet::firstGid);
  return next != map.sheets.begin() ? next[-1] : none;
}

/// A tile that has no type and no properties is not listed in its tileset.
const Tile& tileOf(const Map& map, Gid gid) {
  static const Tile unlisted;
  const Sheet& sheet = sheetWith(map, gid);
  const auto found = sheet.tiles.find(unflipped(gid) - sheet.firstGid);
  return found != sheet.tiles.end() ? found->second : unlisted;
}

std::string symbolOf(const Tile& tile) { return get<std::string>(tile.properties, "symbol"); }
std::string nameOf(const Tile& tile) { return get(tile.properties, "name", tile.type); }

std::vector<LegendEntry> legendOf(const Map& map) {
  std::vector<LegendEntry> legend;
  for (const Sheet& sheet : map.sheets) {
    for (const auto& [id, tile] : sheet.tiles) {
      const std::string symbol = symbolOf(tile);
      if (symbol.empty() || std::ranges::count(legend, symbol, &LegendEntry::symbol) > 0) continue;
      if (decodeUtf8(symbol).size() > 1) throw Error("a tile's symbol is one character, not " + quote(symbol));
      if (legend.size() == mostLevelValues) {
        throw Error("the tiles have more than the limit of " + std::to_string(mostLevelValues) + " symbols");
      }
      legend.push_back({symbol, parseHexColor(get<std::string>(tile.properties, "color")).value_or(Color{}),
                        nameOf(tile).empty() ? symbol : nameOf(tile), get<bool>(tile.properties, "solid")});
    }
  }
  if (legend.empty()) throw Error("no tile has a 'symbol' property");
  return legend;
}

std::uint8_t valueOf(const Tile& tile, const std::vector<LegendEntry>& legend) {
  if (!symbolOf(tile).empty()) return valueOfSymbol(legend, symbolOf(tile));
  if (nameOf(tile).empty()) throw Error("it stands for no value; give it a 'symbol' property in Tiled");
  const auto found = std::ranges::find(legend, nameOf(tile), &LegendEntry::name);
  if (found == legend.end()) throw Error("no value has the name " + quote(nameOf(tile)));
  return found - legend.begin();
}

/// Paints a layer over what lies at its z already.
void paint(Level& level, const Map& map, const Layer& layer, int z) {
  std::unordered_map<Gid, std::uint8_t> values;
  std::size_t cell = 0;
  try {
    for (; cell < layer.gids.size(); ++cell) {
      const Gid gid = unflipped(layer.gids[cell]);
      if (gid == 0) continue;
      const auto [known, isNew] = values.try_emplace(gid);
      if (isNew) known->second = valueOf(tileOf(map, gid), level.legend);
      level.cells[z * layer.gids.size() + cell] = known->second;
    }
  } catch (const Error& error) {
    throw layer.place.error("the tile at x=" + std::to_string(cell % map.size.width) +
                            ", y=" + std::to_string(cell / map.size.width) + " of the layer " + quote(layer.name) +
                            ": " + error.diagnostics().front().message);
  }
}

/// A layer that does not say lies where the one before it does.
std::vector<int> heightsOf(const Map& map) {
  std::vector<int> heights;
  for (const Layer& layer : map.layers) {
    const auto z = get<double>(layer.properties, "z", heights.empty() ? 0 : heights.back());
    heights.push_back(withErrorsAt(layer.place, [&] { return wholeNumber(z, "a layer's z", 0, limits::cells); }));
  }
  return heights;
}

Size sizeOf(const Map& map, const std::vector<int>& heights) {
  int depth = 0;
  for (std::size_t i = 0; i < heights.size(); ++i) {
    if (!map.layers[i].gids.empty()) depth = std::max(depth, heights[i] + 1);
  }
  if (depth == 0) throw Error("the map has no layer of tiles");
  return checkedSize(map.size.width, map.size.height, depth);
}

Property parsed(const std::string& name, const std::string& json) try {
  // The parser takes only objects.
  Properties root = parseJson("{\"value\":" + json + "}");
  if (root.size() != 1 || !root.contains("value")) throw Error("it must be one JSON value other than null");
  return std::move(root["value"]);
} catch (const Error& error) {
  throw Error("cannot read the property " + quote(name) + ": " + error.diagnostics().front().message);
}

Properties unflattened(const Properties& flat) {
  Properties properties;
  for (const auto& [name, property] : flat) {
    const auto* text = std::get_if<std::string>(&property.value);
    if (text != nullptr && name.ends_with(jsonSuffix)) {
      properties[name.substr(0, name.size() - jsonSuffix.size())] = parsed(name, *text);
    } else {
      properties[name] = property;
    }
  }
  return properties;
}

Properties parsedObject(const Properties& properties, const std::string& name) {
  Property property = parsed(name, get<std::string>(properties, name, "{}"));
  if (auto* object = std::get_if<Properties>(&property.value)) return std::move(*object);
  throw Error("the property " + quote(name) + " must be a JSON object");
}

std::string entityTypeOf(const Object& object, const Map& map) {
  for (const std::string& type : {object.type, tileOf(map, object.gid).type, object.name}) {
    if (!type.empty()) return type;
  }
  return "object";
}

/// In pixels. A tile that gives no size is taken to be as large as a cell.
std::pair<double, double> middleOfTile(const Object& tile, const Map& map) {
  const Alignment alignment = sheetWith(map, tile.gid).alignment;
  const double width = tile.width > 0 ? tile.width : map.tileSize.width;
  const double height = tile.height > 0 ? tile.height : map.tileSize.height;
  return {tile.x + (0.5 - alignment.x) * width, tile.y + (0.5 - alignment.y) * height};
}

/// A tile stands in the cell of its middle, and a rectangle covers the cells that it touches.
Entity entityOf(const Object& object, int z, const Map& map, Size size) {
  if (!map.orthogonal) throw Error("objects can be read only from an orthogonal map");
  const bool tile = object.gid != 0;
  const auto [across, down] = tile ? middleOfTile(object, map) : std::pair(object.x, object.y);
  const double x = std::floor(across / map.tileSize.width);
  const double y = std::floor(down / map.tileSize.height);
  if (!(x >= 0 && x < size.width && y >= 0 && y < size.height && z < size.depth)) {
    throw Error("the object " + std::to_string(object.id) + " at x=" + formatReal(x) + ", y=" + formatReal(y) +
                " lies outside the map");
  }
  Entity entity{entityTypeOf(object, map), static_cast<int>(x), static_cast<int>(y), z};
  entity.properties = unflattened(object.properties);
  if (tile || object.isPoint()) return entity;
  const auto cellsTo = [](double end, double start, int side) {
    return static_cast<int>(std::clamp<double>(std::ceil(end), start + 1, side) - start);
  };
  entity.width = cellsTo((object.x + object.width) / map.tileSize.width, x, size.width);
  entity.height = cellsTo((object.y + object.height) / map.tileSize.height, y, size.height);
  return entity;
}

/// In a map from elsewhere, these names may mean something else.
void readProvenance(Level& level, const Properties& properties) {
  if (!get<std::string>(properties, "generator").starts_with("gridloom")) return;
  level.model = get<std::string>(properties, "model");
  level.seed = seedFromNumber(get<double>(properties, "seed"));
  level.params = parsedObject(properties, "params");
  level.meta = parsedObject(properties, "meta");
}

}  // namespace

Level levelOf(const Map& map, std::span<const LegendEntry> legend) {
  const std::vector<int> heights = heightsOf(map);
  Level level{.size = sizeOf(map, heights),
              .legend = legend.empty() ? legendOf(map) : std::vector(legend.begin(), legend.end())};
  readProvenance(level, map.properties);
  level.cells.resize(level.size.volume());
  std::multimap<std::uint32_t, Entity> byId;
  for (std::size_t i = 0; i < heights.size(); ++i) {
    paint(level, map, map.layers[i], heights[i]);
    for (const Object& object : map.layers[i].objects) {
      byId.emplace(object.id,
                   withErrorsAt(object.place, [&] { return entityOf(object, heights[i], map, level.size); }));
    }
  }
  for (auto& [id, entity] : byId) level.entities.push_back(std::move(entity));
  return level;
}

}  // namespace gridloom::tiled
