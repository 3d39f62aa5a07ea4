#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <optional>
#include <unordered_map>
#include <utility>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "formats/hex_color.hpp"
#include "formats/json.hpp"
#include "formats/level_builder.hpp"
#include "formats/level_reader.hpp"
#include "formats/tiled/conversion.hpp"
#include "formats/tiled/syntax.hpp"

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

/// A tile that has no type and no properties is not listed in its tileset.
const Tile& tileOf(const Map& map, Gid gid) {
  static const Tile unlisted;
  for (auto sheet = map.sheets.rbegin(); sheet != map.sheets.rend(); ++sheet) {
    if (sheet->firstGid > unflipped(gid)) continue;
    const auto found = sheet->tiles.find(unflipped(gid) - sheet->firstGid);
    return found != sheet->tiles.end() ? found->second : unlisted;
  }
  return unlisted;
}

std::string symbolOf(const Tile& tile) { return get<std::string>(tile.properties, "symbol"); }
std::string nameOf(const Tile& tile) { return get(tile.properties, "name", tile.type); }

std::vector<LegendEntry> legendOf(const Map& map) {
  std::vector<LegendEntry> legend;
  for (const Sheet& sheet : map.sheets) {
    for (const auto& [id, tile] : sheet.tiles) {
      const std::string symbol = symbolOf(tile);
      if (symbol.empty() || std::ranges::count(legend, symbol, &LegendEntry::symbol) > 0) continue;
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

std::optional<std::uint8_t> valueOf(const Tile& tile, const std::vector<LegendEntry>& legend) {
  const bool bySymbol = !symbolOf(tile).empty();
  const std::string word = bySymbol ? symbolOf(tile) : nameOf(tile);
  const auto found = std::ranges::find(legend, word, bySymbol ? &LegendEntry::symbol : &LegendEntry::name);
  if (word.empty() || found == legend.end()) return std::nullopt;
  return found - legend.begin();
}

std::string whyUnknown(const Tile& tile) {
  if (!symbolOf(tile).empty()) return "has the symbol " + quote(symbolOf(tile)) + ", which the model lacks";
  if (!nameOf(tile).empty()) return "is a " + quote(nameOf(tile)) + ", and no value has that name";
  return "stands for no value; give it a 'symbol' property in Tiled";
}

/// Paints the layers of tiles, each over what lies at its z already.
class Painter {
 public:
  Painter(const Map& map, Level& level) : map_(map), level_(level) {}

  void paint(const Layer& layer, int z) {
    for (std::size_t i = 0; i < layer.gids.size(); ++i) {
      const Gid gid = unflipped(layer.gids[i]);
      if (gid == 0) continue;
      const auto [known, isNew] = values_.try_emplace(gid);
      if (isNew) known->second = valueAt(layer, i);
      level_.cells[z * layer.gids.size() + i] = known->second;
    }
  }

 private:
  [[nodiscard]] std::uint8_t valueAt(const Layer& layer, std::size_t cell) const {
    const Tile& tile = tileOf(map_, layer.gids[cell]);
    if (const auto value = valueOf(tile, level_.legend)) return *value;
    throw Error("the tile at x=" + std::to_string(cell % map_.size.width) + ", y=" +
                std::to_string(cell / map_.size.width) + " of the layer " + quote(layer.name) + " " + whyUnknown(tile));
  }

  const Map& map_;
  Level& level_;
  std::unordered_map<Gid, std::uint8_t> values_;
};

/// A layer that does not say lies where the one before it does.
std::vector<int> heightsOf(const Map& map) {
  std::vector<int> heights;
  for (const Layer& layer : map.layers) {
    const auto z = get<double>(layer.properties, "z", heights.empty() ? 0 : heights.back());
    heights.push_back(wholeNumber(z, "the z of the layer " + quote(layer.name), 0, limits::cells));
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
  Properties root = parseJson(std::make_shared<const Source>(Source{.text = "{\"value\":" + json + "}"})).root;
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

/// A tile stands in the cell of its middle, and a rectangle covers the cells that it touches.
Entity entityOf(const Object& object, int z, const Map& map, Size size) {
  const bool tile = object.gid != 0;
  const double x = std::floor((tile ? object.x + object.width / 2 : object.x) / map.tileSize.width);
  const double y = std::floor((tile ? object.y - object.height / 2 : object.y) / map.tileSize.height);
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

}  // namespace

Level levelOf(const Map& map, std::span<const LegendEntry> legend) {
  using Seed = std::numeric_limits<std::int32_t>;
  const std::vector<int> heights = heightsOf(map);
  Level level{.model = get<std::string>(map.properties, "model"),
              .seed = static_cast<std::int32_t>(
                  wholeNumber(get<double>(map.properties, "seed"), "the seed", Seed::min(), Seed::max())),
              .params = parsedObject(map.properties, "params"),
              .size = sizeOf(map, heights),
              .legend = legend.empty() ? legendOf(map) : std::vector(legend.begin(), legend.end()),
              .meta = parsedObject(map.properties, "meta")};
  level.cells.resize(level.size.volume());
  Painter painter(map, level);
  std::multimap<std::uint32_t, Entity> byId;
  for (std::size_t i = 0; i < heights.size(); ++i) {
    painter.paint(map.layers[i], heights[i]);
    for (const Object& object : map.layers[i].objects) {
      byId.emplace(object.id, entityOf(object, heights[i], map, level.size));
    }
  }
  for (auto& [id, entity] : byId) level.entities.push_back(std::move(entity));
  return level;
}

}  // namespace gridloom::tiled
