#include "exchange/pictures/fitted_tileset.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "core/entities.hpp"
#include "core/grid/geometry.hpp"
#include "core/hex_color.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "exchange/pictures/autotile.hpp"

namespace gridloom {
namespace {

bool mentions(const std::vector<std::string>& words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

const Look* lookOf(const std::vector<Look>& looks, std::span<const std::string> words) {
  for (const std::string& word : words) {
    for (const Look& look : looks) {
      if (mentions(look.subjects, word)) return &look;
    }
  }
  return nullptr;
}

/// The word of a tileset that a name stands for, in any case.
std::optional<std::string> subjectNamed(const std::vector<Look>& looks, const std::string& name) {
  for (const Look& look : looks) {
    const auto found = std::ranges::find(look.subjects, foldedCase(name), foldedCase);
    if (found != look.subjects.end()) return *found;
  }
  return std::nullopt;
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

/// One of a look's tiles at another size, turned, tinted and on its ground.
TileArt artOf(const Tileset& tileset, const Look& look, int tile, Size size, Color tint, int quarterTurns) {
  const Size source = tileset.tileSize;
  const auto nearest = [](std::int64_t at, int from, int to) { return (2 * at + 1) * to / (2 * from); };
  TileArt art;
  forEachPoint(size, [&](Point at) {
    Size box = size;
    for (int turn = 0; turn < quarterTurns; ++turn) {
      at = {at.y, box.width - 1 - at.x};
      std::swap(box.width, box.height);
    }
    const auto index = nearest(at.x, box.width, source.width) + source.width * nearest(at.y, box.height, source.height);
    Pixel pixel = tileset.tiles[tile][index];
    if (look.tint) pixel.color = byChannel(pixel.color, tint, [](int one, int other) { return one * other / 255; });
    art.push_back(look.under ? over(pixel, tileset.tiles[*look.under][index]) : pixel);
  });
  return art;
}

/// Art that is not tinted cannot show an entity's colour, such as which gate a key fits, so a frame round it does.
void paintFrame(TileArt& art, Size cell, Color color) {
  const int thickness = std::max(cell.width / 8, 1);
  forEachPoint(cell, [&](Point at) {
    if (std::min({at.x, at.y, cell.width - 1 - at.x, cell.height - 1 - at.y}) < thickness)
      art[indexOf(at, cell)] = {color};
  });
}

void checkPixels(Size cellSize, std::size_t tiles) {
  if (static_cast<double>(cellSize.volume()) * static_cast<double>(tiles) <= limits::pixels) return;
  throw Error("tiles of " + formatSize(cellSize) + " for all values are over the limit of " +
              std::to_string(limits::pixels) + " pixels; use a smaller scale");
}

}  // namespace

double chanceAt(std::int32_t seed, int x, int y, int z) {
  std::uint64_t hash = 0;
  for (const std::uint32_t part : {seed, x, y, z}) {
    hash = (hash + part + 1) * 0x9E3779B97F4A7C15;
    hash = (hash ^ hash >> 32) * 0xD6E8FEB86659FD93;
    hash ^= hash >> 32;
  }
  return static_cast<double>(hash >> 11) * 0x1p-53;
}

Size cellSizeOf(const Tileset& tileset, int scale) {
  const Size art = tileset.tileSize;
  if (scale <= 0) return art;
  const std::int64_t height = std::int64_t{scale} * art.height / art.width;
  return {scale, static_cast<int>(std::clamp<std::int64_t>(height, 1, limits::pixels))};
}

FittedTileset::FittedTileset(const Tileset& tileset, std::span<const LegendEntry> legend, int scale,
                             std::span<const Entity> entities, const std::map<std::string, std::string>& art)
    : legend_(legend.begin(), legend.end()), cellSize_(cellSizeOf(tileset, scale)) {
  constexpr std::size_t mostSprites = 4096;
  checkPixels(cellSize_, std::max<std::size_t>(legend.size(), 1));
  for (const auto& [key, name] : art) {
    if (const auto subject = subjectNamed(tileset.entities, name)) art_[key] = *subject;
  }
  for (const LegendEntry& value : legend) {
    const auto* given = artFor(art, legend, words_.size());
    const auto subject = given != nullptr ? subjectNamed(tileset.values, given->second) : std::nullopt;
    std::string word = value.name;
    std::ranges::replace(word, ' ', '_');
    words_.push_back(
        {subject.value_or(value.symbol), subject.value_or(word), std::string(value.solid ? anySolid : anyOpen)});
    looks_.push_back(lookOf(tileset.values, words_.back()));
  }
  for (const LegendEntry& value : legend) {
    const Look* look = looks_[values_.size()];
    Tile tile{.value = static_cast<int>(values_.size()), .name = value.name, .joined = allJoined};
    if (look != nullptr) {
      tile.firstOfLook = static_cast<int>(std::ranges::find(looks_, look) - looks_.begin());
      values_.push_back(fit(tileset, *look, tile, {value.color}));
    } else {
      tile.art.assign(cellSize_.volume(), {value.color});
      values_.push_back({.variants = {Variant{.tiles = {add(std::move(tile))}}}});
    }
  }
  for (const Look& look : tileset.entities) {
    for (const std::string& type : look.subjects) sprites_[{type, ""}] = fit(tileset, look, {.name = type}, {});
  }
  for (const Entity& entity : entities) {
    const auto found = sprites_.size() < mostSprites ? subjectOf(entity) : std::nullopt;
    if (!found) continue;
    const auto& [subject, pose] = *found;
    if (sprites_.contains({subject, pose.name()})) continue;
    sprites_[{subject, pose.name()}] =
        fit(tileset, *lookOf(tileset.entities, {&subject, 1}), {.name = subject, .pose = pose.name()}, pose);
  }
}

std::string FittedTileset::Pose::name() const {
  return std::string(
      trim((color ? hexColor(*color) : "") + (quarterTurns != 0 ? ' ' + std::to_string(90 * quarterTurns) : "")));
}

FittedTileset::FittedLook FittedTileset::fit(const Tileset& tileset, const Look& look, const Tile& blank,
                                             const Pose& pose) {
  FittedLook fitted{.variants = look.variants, .turns = look.turns};
  std::map<int, int> copies;
  for (Variant& variant : fitted.variants) {
    fitted.totalWeight += variant.weight;
    for (int& tile : variant.tiles) {
      const auto [copy, isNew] = copies.try_emplace(tile);
      if (isNew) {
        Tile made = blank;
        made.art = artOf(tileset, look, tile, cellSize_, pose.color.value_or(look.plainTint), pose.quarterTurns);
        if (!blank.value && pose.color && !look.tint) paintFrame(made.art, cellSize_, *pose.color);
        made.weight = variant.weight;
        made.isBlob = variant.tiles.size() == blobCases;
        made.joined = joinedIn(variant.tiles.size(), static_cast<int>(&tile - variant.tiles.data()));
        copy->second = add(std::move(made));
      }
      tile = copy->second;
    }
  }
  for (std::size_t value = 0; value < legend_.size(); ++value) {
    const auto isJoined = [&](const std::string& word) { return mentions(look.joins, word); };
    fitted.joins.push_back(looks_[value] == &look || std::ranges::any_of(words_[value], isJoined));
  }
  return fitted;
}

std::optional<std::pair<std::string, FittedTileset::Pose>> FittedTileset::subjectOf(const Entity& entity) const {
  if (isArea(entity)) return std::nullopt;
  std::vector<std::string> subjects{fullNameOf(entity), entity.type};
  for (const std::string& key : {entity.type, fullNameOf(entity)}) {
    if (const auto given = art_.find(key); given != art_.end()) subjects = {given->second};
  }
  if (const bool* open = propertyOf<bool>(entity, "open"); open != nullptr && *open) {
    subjects.insert(subjects.begin(), {subjects.front() + ":open", subjects.back() + ":open"});
  }
  for (const std::string& subject : subjects) {
    const auto sprite = sprites_.find({subject, ""});
    if (sprite == sprites_.end()) continue;
    Pose pose;
    if (const auto* color = propertyOf<std::string>(entity, "color")) pose.color = parseHexColor(*color);
    if (const auto* angle = propertyOf<double>(entity, "angle");
        sprite->second.turns && angle != nullptr && std::isfinite(*angle)) {
      pose.quarterTurns = static_cast<int>(std::floor(std::fmod(*angle, 360) / 90)) & 3;
    }
    return std::pair(subject, pose);
  }
  return std::nullopt;
}

int FittedTileset::add(Tile tile) {
  checkPixels(cellSize_, tiles_.size() + 1);
  tiles_.push_back(std::move(tile));
  return static_cast<int>(tiles_.size()) - 1;
}

int FittedTileset::FittedLook::choose(const Level& level, Point at, std::int32_t seed) const {
  const auto [x, y, z] = at;
  auto variant = variants.begin();
  double rest = variants.size() > 1 ? chanceAt(seed, x, y, z) * totalWeight : 0;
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

int FittedTileset::tileAt(const Level& level, Point at, std::int32_t seed) const {
  return values_[level.at(at.x, at.y, at.z)].choose(level, at, seed);
}

std::optional<int> FittedTileset::spriteOf(const Level& level, const Entity& entity) const {
  const Point at{entity.x, entity.y, entity.z};
  const auto found = contains(level.size, at) ? subjectOf(entity) : std::nullopt;
  if (!found) return std::nullopt;
  const auto posed = sprites_.find({found->first, found->second.name()});
  return (posed != sprites_.end() ? posed->second : sprites_.at({found->first, ""})).choose(level, at, level.seed);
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
    for (int x = 0; x < level.size.width; ++x)
      paint(x, y, tileAt(level, {x, y}, level.seed), legend_[level.at(x, y)].color);
  }
  for (const Entity& entity : level.entities) {
    if (const auto sprite = spriteOf(level, entity)) paint(entity.x, entity.y, *sprite, std::nullopt);
  }
  return image;
}

}  // namespace gridloom
