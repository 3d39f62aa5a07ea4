#include "exchange/formats/tiled/source_map.hpp"

#include <algorithm>

#include "codecs/reader_checks.hpp"
#include "core/hex_color.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "exchange/formats/level_builder.hpp"

namespace gridloom::tiled {
namespace {

/// Its own, and those of its groups.
std::vector<std::string> namesOf(const Layer& layer) {
  std::vector<std::string> names{(*layer.tag)["name"]};
  for (const Tag* group : layer.groups) names.push_back((*group)["name"]);
  return names;
}

/// The names as the map spells them.
std::vector<std::string> checkedNames(const std::vector<Layer>& layers, std::vector<std::string> wanted) {
  std::vector<std::string> known;
  for (const Layer& layer : layers) {
    if (layer.tag->name == "layer" && !wanted.empty()) std::ranges::copy(namesOf(layer), std::back_inserter(known));
  }
  for (std::string& name : wanted) {
    if (std::ranges::count(known, name) > 0) continue;
    const auto found = std::ranges::find(known, foldedCase(name), foldedCase);
    if (found == known.end())
      throw Error("the map has no layer of tiles called " + quote(name) + guessOrList(name, known, "it has"));
    name = *found;
  }
  return wanted;
}

}  // namespace

MapGrid gridOf(const Document& map, const std::vector<std::string>& layerNames) {
  const std::vector<Layer> layers = map.layers();
  const std::vector<std::string> wanted = checkedNames(layers, layerNames);
  const bool infinite = map.root.flag("infinite");
  MapGrid grid;
  std::int64_t tileLayers = 0;
  double z = 0;
  for (const Layer& layer : layers) {
    // A layer that does not say lies where the one before it does.
    z = propertyOr(propertiesOf(*layer.tag), "z", z);
    const auto floor = static_cast<int>(
        withErrorsAt(layer.tag->place, [&] { return wholeNumber(z, "a layer's z", 0, limits::cells); }));
    if (layer.tag->name == "objectgroup") grid.floors[floor].objects.push_back(layer);
    const std::vector<std::string> names = namesOf(layer);
    if (layer.tag->name != "layer" || (!wanted.empty() && std::ranges::find_first_of(names, wanted) == names.end()))
      continue;
    if (tileLayers++ == 0) grid.offset = {layer.offsetX, layer.offsetY};
    grid.floors[floor].tiles.push_back(layer);
    grid.depth = std::max(grid.depth, floor + 1);
    if (infinite) grid.window = widenedTo(grid.window, *layer.tag);
  }
  if (grid.window.area() == 0) grid.window = {0, 0, map.root.whole("width"), map.root.whole("height")};
  checkedSize(grid.window.width, grid.window.height, grid.depth);
  if (tileLayers * grid.window.width * grid.window.height > limits::cells) {
    throw Error("the layers are over the limit of " + std::to_string(limits::cells) + " cells");
  }
  return grid;
}

std::vector<LegendEntry> legendOfSymbols(const Document& map) {
  std::vector<LegendEntry> legend;
  for (const Sheet& sheet : map.sheets) {
    for (const auto& [id, tile] : sheet.listed()) {
      const Properties properties = propertiesOf(*tile);
      const auto symbol = propertyOr<std::string>(properties, "symbol");
      if (symbol.empty() || std::ranges::count(legend, symbol, &LegendEntry::symbol) > 0) continue;
      if (decodeUtf8(symbol).size() > 1) throw Error("a tile's symbol is one character, not " + quote(symbol));
      if (legend.size() == mostLevelValues) {
        throw Error("the tiles have more than the limit of " + std::to_string(mostLevelValues) + " symbols");
      }
      const std::string name = propertyOr(properties, "name", tile->type());
      legend.push_back({symbol, parseHexColor(propertyOr<std::string>(properties, "color")).value_or(Color{}),
                        name.empty() ? symbol : name, propertyOr<bool>(properties, "solid")});
    }
  }
  return legend;
}

void nameLayer(Tag& layer, const std::string& name, Size size, int z) {
  layer.attributes.insert(layer.attributes.begin(), {"name", size.flat() ? name : name + " " + std::to_string(z)});
  if (!size.flat()) setProperty(layer, "z", {static_cast<double>(z)});
}

void insertLayer(Document& map, std::size_t place, Tag layer) {
  double id = map.root.number("nextlayerid");
  if (id < 1) {
    id = 1;
    forEachTag(map.root, [&](const Tag& tag) {
      if (tag.name.ends_with("layer") || tag.name.ends_with("group")) id = std::max(id, tag.number("id")) + 1;
    });
  }
  layer.attributes.insert(layer.attributes.begin(), {"id", formatReal(id)});
  map.root.set("nextlayerid", id + 1);
  map.root.children.insert(map.root.children.begin() + place, std::move(layer));
}

const Sheet* findSheet(const Document& map, const Sheet& sheet) {
  const auto sameBytes = [](const auto& one, const auto& other) { return *one.second == *other.second; };
  const auto found = std::ranges::find_if(map.sheets, [&](const Sheet& other) {
    return other.name() == sheet.name() && std::ranges::equal(other.images(), sheet.images(), sameBytes);
  });
  return found != map.sheets.end() ? &*found : nullptr;
}

}  // namespace gridloom::tiled
