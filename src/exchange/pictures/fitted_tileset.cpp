#include "exchange/pictures/fitted_tileset.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "core/entities.hpp"
#include "core/grid/geometry.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "exchange/pictures/autotile.hpp"

namespace gridloom {
namespace {

bool mentions(const std::vector<std::string>& words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

/// The words for a value, the most particular first.
std::array<std::string_view, 3> wordsFor(const LegendEntry& value) {
  return {value.symbol, value.name, value.solid ? anySolid : anyOpen};
}

const Look* lookOf(const Tileset& tileset, const LegendEntry& value) {
  for (const std::string_view word : wordsFor(value)) {
    for (const Look& look : tileset.values) {
      if (mentions(look.subjects, word)) return &look;
    }
  }
  return nullptr;
}

bool joins(const Tileset& tileset, const Look& look, const LegendEntry& value) {
  return lookOf(tileset, value) == &look ||
         std::ranges::any_of(wordsFor(value), [&](std::string_view word) { return mentions(look.joins, word); });
}

Pixel over(Pixel top, Pixel bottom) {
  if (top.alpha == 255) return top;
  if (top.alpha == 0) return bottom;
  const int topShare = top.alpha * 255;
  const int bottomShare = bottom.alpha * (255 - top.alpha);
  const int total = topShare + bottomShare;
  const auto mean = [&](int above, int below) { return (above * topShare + below * bottomShare + total / 2) / total; };
  return {byChannel(top.color, bottom.color, mean), static_cast<std::uint8_t>(total / 255)};
}

/// One of a look's tiles at another size, tinted and on its ground.
TileArt artOf(const Tileset& tileset, const Look& look, int tile, Size size, Color tint) {
  const Size source = tileset.tileSize;
  const auto nearest = [](std::int64_t at, int from, int to) { return (2 * at + 1) * to / (2 * from); };
  TileArt art;
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      const auto index = nearest(x, size.width, source.width) + source.width * nearest(y, size.height, source.height);
      Pixel pixel = tileset.tiles[tile][index];
      if (look.tint) pixel.color = byChannel(pixel.color, tint, [](int one, int other) { return one * other / 255; });
      art.push_back(look.under ? over(pixel, tileset.tiles[*look.under][index]) : pixel);
    }
  }
  return art;
}

/// A number in [0, 1) from the seed and the place alone, so that a change elsewhere leaves a cell's variant as it is.
double chanceAt(std::int32_t seed, int x, int y, int z) {
  std::uint64_t hash = 0;
  for (const std::uint32_t part : {seed, x, y, z}) {
    hash = (hash + part + 1) * 0x9E3779B97F4A7C15;
    hash = (hash ^ hash >> 32) * 0xD6E8FEB86659FD93;
    hash ^= hash >> 32;
  }
  return static_cast<double>(hash >> 11) * 0x1p-53;
}

void checkPixels(Size cellSize, std::size_t tiles) {
  if (static_cast<double>(cellSize.volume()) * static_cast<double>(tiles) <= limits::pixels) return;
  throw Error("tiles of " + formatSize(cellSize) + " for all values are over the limit of " +
              std::to_string(limits::pixels) + " pixels; use a smaller scale");
}

}  // namespace

Size cellSizeOf(const Tileset& tileset, int scale) {
  const Size art = tileset.tileSize;
  if (scale <= 0) return art;
  const std::int64_t height = std::int64_t{scale} * art.height / art.width;
  return {scale, static_cast<int>(std::clamp<std::int64_t>(height, 1, limits::pixels))};
}

FittedTileset::FittedTileset(const Tileset& tileset, std::span<const LegendEntry> legend, int scale)
    : legend_(legend.begin(), legend.end()), cellSize_(cellSizeOf(tileset, scale)) {
  checkPixels(cellSize_, std::max<std::size_t>(legend.size(), 1));
  for (const LegendEntry& value : legend) {
    Tile tile{static_cast<int>(values_.size()), value.name};
    if (const Look* look = lookOf(tileset, value)) {
      values_.push_back(fit(tileset, *look, tile, value.color));
    } else {
      tile.art.assign(cellSize_.volume(), {value.color});
      values_.push_back({.variants = {Variant{.tiles = {add(std::move(tile))}}}});
    }
  }
  for (const Look& look : tileset.entities) {
    for (const std::string& type : look.subjects) sprites_[type] = fit(tileset, look, {.name = type}, {});
  }
}

FittedTileset::FittedLook FittedTileset::fit(const Tileset& tileset, const Look& look, const Tile& blank, Color tint) {
  FittedLook fitted{.variants = look.variants};
  std::map<int, int> copies;
  for (Variant& variant : fitted.variants) {
    fitted.totalWeight += variant.weight;
    for (int& tile : variant.tiles) {
      const auto [copy, isNew] = copies.try_emplace(tile);
      if (isNew) copy->second = add({blank.value, blank.name, artOf(tileset, look, tile, cellSize_, tint)});
      tile = copy->second;
    }
  }
  for (const LegendEntry& value : legend_) fitted.joins.push_back(joins(tileset, look, value));
  return fitted;
}

int FittedTileset::add(Tile tile) {
  checkPixels(cellSize_, tiles_.size() + 1);
  tiles_.push_back(std::move(tile));
  return static_cast<int>(tiles_.size()) - 1;
}

int FittedTileset::FittedLook::choose(const Level& level, int x, int y, int z) const {
  auto variant = variants.begin();
  double rest = variants.size() > 1 ? chanceAt(level.seed, x, y, z) * totalWeight : 0;
  for (; variant + 1 != variants.end() && rest >= variant->weight; ++variant) rest -= variant->weight;
  if (variant->tiles.size() == 1) return variant->tiles.front();

  // Beyond the edge the level goes on as it ends.
  std::uint8_t joined = 0;
  for (std::size_t bit = 0; bit < neighborSteps.size(); ++bit) {
    const int across = std::clamp(x + neighborSteps[bit][0], 0, level.size.width - 1);
    const int down = std::clamp(y + neighborSteps[bit][1], 0, level.size.height - 1);
    if (joins[level.at(across, down, z)]) joined |= 1 << bit;
  }
  return variant->tiles[autotileCase(variant->tiles.size(), joined)];
}

int FittedTileset::tileAt(const Level& level, int x, int y, int z) const {
  return values_[level.at(x, y, z)].choose(level, x, y, z);
}

std::optional<int> FittedTileset::spriteOf(const Level& level, const Entity& entity) const {
  auto sprite = sprites_.find(fullNameOf(entity));
  if (sprite == sprites_.end()) sprite = sprites_.find(entity.type);
  if (sprite == sprites_.end() || isArea(entity) || !contains(level.size, {entity.x, entity.y, entity.z}))
    return std::nullopt;
  return sprite->second.choose(level, entity.x, entity.y, entity.z);
}

std::vector<Color> FittedTileset::opaque(const Tile& tile) const {
  std::vector<Color> colors;
  colors.reserve(tile.art.size());
  for (const Pixel pixel : tile.art) {
    if (tile.value) {
      colors.push_back(over(pixel, {legend_[*tile.value].color}).color);
    } else if (pixel.alpha == 255) {
      colors.push_back(pixel.color);
    }
  }
  return colors;
}

std::vector<Color> FittedTileset::colors() const {
  const auto key = [](Color color) { return std::tuple(color.red, color.green, color.blue); };
  std::map<decltype(key({})), int> uses;
  std::vector<Color> colors;
  for (const Tile& tile : tiles_) {
    for (const Color color : opaque(tile)) {
      if (uses[key(color)]++ == 0) colors.push_back(color);
    }
  }
  std::ranges::stable_sort(colors, std::greater(), [&](Color color) { return uses[key(color)]; });
  return colors;
}

Image FittedTileset::draw(const Level& level) const {
  const int width = cellSize_.width;
  const int height = cellSize_.height;
  Image image{level.size.width * width, level.size.height * height};
  image.pixels.resize(static_cast<std::size_t>(image.width) * image.height);
  const auto paint = [&](int x, int y, int tile, std::optional<Color> ground) {
    const Pixel* pixel = tiles_[tile].art.data();
    for (std::int64_t row = 0; row < height; ++row) {
      for (Color& color : std::span(image.pixels).subspan((y * height + row) * image.width + x * width, width)) {
        color = over(*pixel++, {ground.value_or(color)}).color;
      }
    }
  };
  for (int y = 0; y < level.size.height; ++y) {
    for (int x = 0; x < level.size.width; ++x) paint(x, y, tileAt(level, x, y), legend_[level.at(x, y)].color);
  }
  for (const Entity& entity : level.entities) {
    if (const auto sprite = spriteOf(level, entity)) paint(entity.x, entity.y, *sprite, std::nullopt);
  }
  return image;
}

}  // namespace gridloom
