#include <algorithm>
#include <memory>
#include <unordered_set>
#include <utility>

#include "codecs/json.hpp"
#include "core/text.hpp"
#include "exchange/formats/level_builder.hpp"
#include "exchange/formats/tiled/art_table.hpp"
#include "exchange/formats/tiled/objects.hpp"
#include "exchange/formats/tiled/own_sheet.hpp"
#include "exchange/formats/tiled/source_map.hpp"

namespace gridloom::tiled {
namespace {

/// A value for no tile, and then one for each name.
std::vector<LegendEntry> legendOfNames(const std::vector<std::string>& names) {
  std::vector<LegendEntry> legend{{spareSymbol(0), plainColor(0, true), "empty", true}};
  for (const std::string& name : names) {
    if (legend.size() < mostLevelValues)
      legend.push_back({spareSymbol(legend.size()), plainColor(std::ssize(legend), false), name});
  }
  return legend;
}

/// The sheets that names are looked for in, with that of the options first.
std::vector<Sheet> sheetsToRead(const Document& map, const Tileset* tileset) {
  std::vector<Sheet> sheets = map.sheets;
  if (tileset == nullptr || !tileset->sheet) return sheets;
  if (const Sheet* same = findSheet(map, *tileset->sheet)) {
    const auto place = sheets.begin() + (same - map.sheets.data());
    std::rotate(sheets.begin(), place, place + 1);
  } else {
    sheets.insert(sheets.begin(), *tileset->sheet)->firstGid = turnedByThird / 2;
  }
  return sheets;
}

class CellReader {
 public:
  CellReader(const Document& map, ArtTable& art, Level& level) : map_(map), art_(art), level_(level) {}

  void readFloor(const std::vector<Layer>& layers, Window window, int z) {
    const std::span cells = std::span(level_.cells).subspan(z * window.area(), window.area());
    std::vector<int> pieces(window.area(), ArtTable::none);
    std::vector<Sight> sights(window.area());
    for (const Layer& layer : layers) {
      const std::vector<Gid> gids = tilesIn(*layer.tag, window);
      for (std::size_t cell = 0; cell < gids.size(); ++cell) {
        if (gids[cell] == 0) continue;
        const int piece = art_.pieceOf(gids[cell]);
        const int value = piece != ArtTable::none ? art_.valueOf(piece, pieces[cell]) : ArtTable::none;
        if (piece != ArtTable::none) pieces[cell] = piece;
        if (piece == ArtTable::none && hasSymbols_) checkSymbol(gids[cell], *layer.tag, cell);
        if (value != ArtTable::none) cells[cell] = value;
        sights[cell] = std::max(sights[cell], value != ArtTable::none ? Sight::value : Sight::stranger);
      }
    }
    strangers += std::ranges::count(sights, Sight::stranger);
  }

  /// The cells that have tiles, but none that stands for a value.
  std::int64_t strangers = 0;

 private:
  enum class Sight : std::uint8_t { nothing, stranger, value };

  /// A tile with a symbol is meant as a value.
  void checkSymbol(Gid gid, const Tag& layer, std::size_t cell) try {
    const Sheet* sheet = map_.sheetWith(gid);
    if (sheet == nullptr || !checked_.insert(unflipped(gid)).second) return;
    const auto symbol = propertyOr<std::string>(propertiesOf(sheet->tile(unflipped(gid) - sheet->firstGid)), "symbol");
    if (!symbol.empty()) valueOfSymbol(level_.legend, symbol);
  } catch (const Error& error) {
    throw layer.error("the tile at x=" + std::to_string(cell % level_.size.width) +
                      ", y=" + std::to_string(cell / level_.size.width) + " of the layer " + quote(layer["name"]) +
                      ": " + error.diagnostics().front().message);
  }

  const Document& map_;
  ArtTable& art_;
  Level& level_;
  bool hasSymbols_ = art_.names().hasSymbols();
  std::unordered_set<Gid> checked_;
};

Properties parsedObject(const Properties& properties, const std::string& name) try {
  return parseJson(propertyOr<std::string>(properties, name, "{}"));
} catch (const Error& error) {
  throw Error("cannot read the property " + quote(name) + ": " + error.diagnostics().front().message);
}

/// In a map from elsewhere, these names may mean something else.
void readProvenance(Level& level, const Properties& properties) {
  if (!propertyOr<std::string>(properties, "generator").starts_with("gridloom")) return;
  level.model = propertyOr<std::string>(properties, "model");
  level.seed = seedFromNumber(propertyOr<double>(properties, "seed"));
  level.params = parsedObject(properties, "params");
  level.meta = parsedObject(properties, "meta");
}

}  // namespace

Level levelOf(Document map, const LevelFile& file) {
  const ImportOptions& options = file.options;
  const MapGrid grid = gridOf(map, options.gridLayers);
  ArtNames names(sheetsToRead(map, options.tileset.get()), Projection(map.root).hexagonal);
  Level level{.size = {grid.window.width, grid.window.height, grid.depth},
              .legend = {file.legend.begin(), file.legend.end()}};
  if (level.legend.empty()) level.legend = legendOfSymbols(map);
  if (level.legend.empty()) {
    std::vector<std::string> given;
    for (const auto& [value, name] : options.art) given.push_back(value);
    level.legend = legendOfNames(given.empty() ? names.names() : given);
  }
  readProvenance(level, propertiesOf(map.root));

  const bool hasOwnArt = (options.tileset && !options.tileset->sheet) || std::ranges::any_of(map.sheets, isOwnSheet);
  ArtTable art(std::move(names), level.legend, options.art, hasOwnArt);
  const std::uint8_t empty = file.blank.value_or(art.emptyValue());
  level.cells.assign(level.size.volume(), empty);
  CellReader reader(map, art, level);
  for (const auto& [z, floor] : grid.floors) {
    if (!floor.tiles.empty()) reader.readFloor(floor.tiles, grid.window, z);
  }
  if (reader.strangers > 0 && !file.anyTiles) {
    const std::string cells = counted(reader.strangers, "cell");
    const std::string option = file.blank ? "art=\"VALUE=NAME\"" : "--art VALUE=NAME";
    file.warn(
        {.severity = Severity::warning,
         .message = "the tiles in " + cells + " stand for no value, and count as " + quote(level.legend[empty].symbol),
         .notes = {{Severity::note, "name them with " + option + "; " + art.names().offer()}}});
  }
  level.entities = entitiesIn(map, grid, [&](const Diagnostic& warning) { file.warn(warning); });
  level.source = std::make_shared<const SourceMap>(SourceMap{std::move(map), level, options.art, options.gridLayers});
  return level;
}

}  // namespace gridloom::tiled
