#include "exchange/formats/tiled/map_picture.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <utility>

#include "codecs/tiled/picture.hpp"
#include "core/hex_color.hpp"
#include "exchange/formats/tiled/from_level.hpp"
#include "exchange/formats/tiled/own_sheet.hpp"
#include "exchange/formats/tiled/source_map.hpp"
#include "exchange/pictures/draw.hpp"

namespace gridloom {
namespace {

void paintBareCells(const Level& level, const tiled::WrittenMap& written, double zoom, tiled::MapPicture& picture) {
  const tiled::Projection projection(written.map.root);
  const bool hasSource = written.isEdited;
  const tiled::Window window =
      hasSource ? tiled::gridOf(level.source->map, level.source->gridLayers).window : tiled::Window();
  const Size square{static_cast<int>(std::ceil(projection.step().x * zoom)),
                    static_cast<int>(std::ceil(projection.step().y * zoom))};
  forEachPoint(level.size, [&](Point cell) {
    const std::uint8_t value = level.at(cell.x, cell.y);
    const LegendEntry& entry = level.legend[value];
    if (!written.isBare[value]) return;
    if (hasSource && level.source->level.legend[level.source->level.at(cell.x, cell.y)].symbol == entry.symbol) return;
    const tiled::Pixels middle = projection.middleOf(cell + Point{window.x, window.y}) - picture.origin;
    const Point corner{static_cast<int>(middle.x * zoom - square.width / 2.0),
                       static_cast<int>(middle.y * zoom - square.height / 2.0)};
    forEachPoint(square, [&](Point at) {
      if (!contains(picture.image.size, corner + at)) return;
      picture.image.colors[indexOf(corner + at, picture.image.size)] =
          std::uint32_t{entry.color.red} << 24 | entry.color.green << 16 | entry.color.blue << 8 | 255;
    });
  });
}

ColorGrid drawnMap(const Level& level, SaveOptions options, bool draft) {
  const int scale = std::exchange(options.scale, 0);
  const tiled::WrittenMap written = tiled::mapOf(level, options, draft);
  const double zoom = scale > 0 ? scale / written.map.root.number("tilewidth") : 1;
  tiled::MapPicture picture = tiled::drawMap(written.map, zoom);
  if (draft) paintBareCells(level, written, zoom, picture);
  return std::move(picture.image);
}

}  // namespace

bool isDrawnAsMap(const Level& level, const SaveOptions& options) {
  if (!level.size.flat()) return false;
  if (options.tileset && options.tileset->sheet) return true;
  if (!level.source) return false;
  const std::vector<tiled::Sheet>& sheets = level.source->map.sheets;
  if (!options.tileset) return !sheets.empty() && std::ranges::none_of(sheets, tiled::isOwnSheet);
  const auto isGiven = [&](const tiled::Sheet& sheet) {
    return tiled::isOwnSheet(sheet) && sheet.name() == options.tileset->name && !sheet.images().empty();
  };
  return level.size == level.source->level.size && std::ranges::any_of(sheets, isGiven) &&
         !tiled::isPlain(level.source->map);
}

std::optional<ColorGrid> drawAsMap(const Level& level, const SaveOptions& options, bool draft) try {
  return isDrawnAsMap(level, options) ? std::optional(drawnMap(level, options, draft)) : std::nullopt;
} catch (const Error& error) {
  // Nobody has asked for this art, so plain colours will do.
  if (options.tileset) throw;
  Diagnostic warning = error.diagnostics().front();
  warning.severity = Severity::warning;
  warning.message = "the picture has plain colours: " + warning.message;
  if (options.onWarning && !draft) options.onWarning(warning);
  return std::nullopt;
}

Picture pictureOf(const Level& level, const SaveOptions& options, bool draft) {
  const std::optional<ColorGrid> drawn = drawAsMap(level, options, draft);
  if (!drawn) return drawLevel(level, options);
  Image image{drawn->size.width, drawn->size.height};
  image.pixels.reserve(drawn->colors.size());
  std::vector<Color> colors;
  std::unordered_map<int, std::int64_t> uses;
  const auto key = [](Color color) { return color.red << 16 | color.green << 8 | color.blue; };
  for (const std::uint32_t rgba : drawn->colors) {
    const Color color =
        byChannel(colorOfRgba(rgba), {}, [&](int channel, int) { return channel * (rgba & 255) / 255; });
    image.pixels.push_back(color);
    if (uses[key(color)]++ == 0) colors.push_back(color);
  }
  std::ranges::stable_sort(colors, std::greater(), [&](Color color) { return uses[key(color)]; });
  return withPalette(image, colors);
}

}  // namespace gridloom
