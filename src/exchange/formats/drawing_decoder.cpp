#include "exchange/formats/drawing_decoder.hpp"

#include <map>

#include "core/unicode.hpp"
#include "exchange/formats/level_reader.hpp"
#include "exchange/formats/tiled/source_map.hpp"

namespace gridloom {
namespace {

/// Each layer in turn splits the looks that the layers below it have left.
void findLooks(Drawing& drawing) {
  const tiled::Document& map = drawing.map->map;
  const tiled::MapGrid grid = tiled::gridOf(map, {});
  drawing.looks = {drawing.symbols.size, std::vector<int>(drawing.symbols.items.size())};
  drawing.lookNames = {""};
  if (const tiled::Projection view(map.root); view.kind == tiled::Projection::Kind::staggered) {
    drawing.stagger = view.staggersColumns ? Point{1, 0} : Point{0, 1};
  }
  if (!drawing.looks.size.flat() || !grid.floors.contains(0) || grid.window.area() != drawing.looks.items.size())
    return;
  for (const tiled::Layer& layer : grid.floors.at(0).tiles) {
    const std::vector<tiled::Gid> gids = tiled::tilesIn(*layer.tag, grid.window);
    std::map<std::pair<int, tiled::Gid>, int> splits;
    for (std::size_t cell = 0; cell < gids.size(); ++cell) {
      const tiled::Sheet* const sheet = map.sheetWith(gids[cell]);
      if (sheet == nullptr) continue;
      int& look = drawing.looks.items[cell];
      const auto [known, isNew] = splits.try_emplace({look, gids[cell]}, static_cast<int>(drawing.lookNames.size()));
      if (isNew)
        drawing.lookNames.push_back(drawing.lookNames[look] + sheet->name() + ':' +
                                    std::to_string(gids[cell] - sheet->firstGid) + ' ');
      look = known->second;
    }
  }
}

}  // namespace

Drawing drawingOf(const Level& level, std::string name) {
  std::u32string symbols;
  for (const LegendEntry& entry : level.legend) symbols += decodeUtf8(entry.symbol + ' ').front();
  const auto symbolAt = [&](Point at) { return symbols[level.at(at.x, at.y, at.z)]; };
  Drawing drawing{std::move(name), Box<char32_t>::generate(level.size, symbolAt), level.entities, level.source};
  if (drawing.map) findLooks(drawing);
  return drawing;
}

Drawing decodeDrawing(DrawingFile file, std::vector<Diagnostic>& warnings) {
  const ImportOptions options{.warnings = &warnings};
  LevelFile pattern{file.path, std::move(file.bytes), file.legend, file.neighbors, options, file.deadline};
  pattern.blank = file.legend.size() - 1;
  pattern.anyTiles = file.anyTiles;
  pattern.options.art = std::move(file.art);
  std::string& blanks = pattern.options.art[encodeUtf8(blankSymbol)];
  blanks = blanks.empty() ? "none" : "none," + blanks;
  return drawingOf(decodeLevel(readerFor(file.path), pattern), file.path.generic_string());
}

}  // namespace gridloom
