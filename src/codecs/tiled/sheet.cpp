#include "codecs/tiled/sheet.hpp"

#include <algorithm>
#include <charconv>

#include "codecs/png_file.hpp"
#include "core/text.hpp"

namespace gridloom::tiled {
namespace {

constexpr std::size_t mostColors = 255;

/// Tiled trusts the image over what the tag says of it.
Size sizeOfImage(const Tag& image, const Images& images) {
  try {
    if (const auto bytes = images.find(image["source"]); bytes != images.end()) return parsePng(*bytes->second).size;
  } catch (const Error&) {
    // A map can still be read and written without its pixels.
  }
  return {image.whole("width"), image.whole("height")};
}

void addColors(TerrainSet& set, const Tag& owner, std::string_view tagName) {
  for (const Tag& color : owner.all(tagName)) {
    if (set.colors.size() > mostColors) throw color.error("a terrain set has at most 255 colours");
    set.colors.push_back(color["name"]);
  }
}

TerrainSet wangSetOf(const Tag& tag) {
  TerrainSet set{tag["name"]};
  addColors(set, tag, "wangcolor");
  addColors(set, tag, "wangedgecolor");
  // Before Tiled 1.5, corners had colours of their own.
  const int cornersFrom = tag.child("wangcornercolor").exists() ? static_cast<int>(set.colors.size()) - 1 : 0;
  addColors(set, tag, "wangcornercolor");
  for (const Tag& tile : tag.all("wangtile")) {
    if (tile.flag("hflip") || tile.flag("vflip") || tile.flag("dflip")) continue;
    WangId id = wangIdOf(tile);
    for (std::size_t site = 0; site < id.size(); ++site) {
      const bool isCorner = site % 2 == 1;
      if (tag["type"] == (isCorner ? "edge" : "corner")) id[site] = 0;
      const std::size_t color = id[site] + (isCorner && id[site] != 0 ? cornersFrom : 0);
      if (color >= set.colors.size()) throw tile.error("the terrain set has no colour " + std::to_string(color));
      id[site] = static_cast<std::uint8_t>(color);
    }
    if (id != WangId{}) set.tiles.emplace_back(tile.id("tileid"), id);
  }
  return set;
}

TerrainSet oldTerrainsOf(const Sheet& sheet) {
  constexpr std::array sites{7, 1, 5, 3};
  TerrainSet set{"Terrains"};
  addColors(set, sheet.tag().child("terraintypes"), "terrain");
  for (const auto& [tileId, tile] : sheet.listed()) {
    const std::vector<std::string_view> corners = split((*tile)["terrain"], ',');
    WangId id{};
    for (std::size_t corner = 0; corner < std::min(corners.size(), sites.size()); ++corner) {
      const std::int64_t terrain = parseInteger(corners[corner]).value_or(-1);
      if (terrain >= 0 && terrain < std::ssize(set.colors) - 1) id[sites[corner]] = terrain + 1;
    }
    if (id != WangId{}) set.tiles.emplace_back(tileId, id);
  }
  return set;
}

}  // namespace

WangId wangIdOf(const Tag& wangTile) {
  const std::string_view text = trim(wangTile["wangid"]);
  const std::vector<std::string_view> colors = split(text, ',');
  std::uint32_t digits = 0;
  const char* end = text.data() + text.size();
  const bool isOld = text.starts_with("0x") && std::from_chars(text.data() + 2, end, digits, 16).ptr == end;
  WangId id{};
  for (std::size_t site = 0; site < id.size(); ++site) {
    const std::int64_t color = isOld                        ? digits >> 4 * site & 15
                               : colors.size() == id.size() ? parseInteger(colors[site]).value_or(-1)
                                                            : -1;
    if (color < 0 || color > std::int64_t{mostColors})
      throw wangTile.error("a 'wangid' is eight colours, not " + quote(text));
    id[site] = static_cast<std::uint8_t>(color);
  }
  return id;
}

Sheet::Sheet(Tag tag, std::filesystem::path path, bool embedded, Images images) {
  const auto contents =
      std::make_shared<Contents>(Contents{std::move(tag), std::move(path), embedded, std::move(images)});
  const Tag& root = contents->tag;
  contents->tileSize = {root.whole("tilewidth"), root.whole("tileheight")};
  contents->margin = root.whole("margin");
  contents->spacing = root.whole("spacing");
  for (const Tag& tile : root.all("tile")) contents->listed[tile.whole("id")] = &tile;
  if (root.child("image").exists() && contents->tileSize.volume() > 0) {
    const Size image = contents->imageSize = sizeOfImage(root.child("image"), contents->images);
    const auto fitting = [&](int length, int side) {
      return std::max(length - contents->margin + contents->spacing, 0) / (side + contents->spacing);
    };
    contents->columns = fitting(image.width, contents->tileSize.width);
    const std::int64_t count = std::int64_t{contents->columns} * fitting(image.height, contents->tileSize.height);
    contents->inImage = count > 0 ? std::min<std::int64_t>(count, unflipped(~Gid{})) : root.whole("tilecount");
  }
  contents_ = contents;
}

const Tag& Sheet::tile(Gid id) const {
  static const Tag unlisted;
  const auto found = listed().find(id);
  return found != listed().end() ? *found->second : unlisted;
}

Gid Sheet::span() const { return std::max(contents_->inImage, listed().empty() ? 0 : listed().rbegin()->first + 1); }

std::optional<Cutout> Sheet::cutoutOf(Gid id) const {
  if (const Tag& own = tile(id); own.child("image").exists()) {
    const Size size =
        own.has("width") ? Size{own.whole("width"), own.whole("height")} : sizeOfImage(own.child("image"), images());
    return Cutout{&own.child("image"), own.whole("x"), own.whole("y"), size};
  }
  if (id >= contents_->inImage) return std::nullopt;
  const Gid columns = std::max<Gid>(contents_->columns, 1);
  const auto start = [&](Gid place, int side) {
    return static_cast<int>(contents_->margin + place * (side + contents_->spacing));
  };
  return Cutout{&tag().child("image"), start(id % columns, tileSize().width), start(id / columns, tileSize().height),
                tileSize()};
}

std::vector<TerrainSet> Sheet::terrainSets() const {
  std::vector<TerrainSet> sets;
  for (const Tag& set : tag().child("wangsets").all("wangset")) sets.push_back(wangSetOf(set));
  if (tag().child("terraintypes").exists()) sets.push_back(oldTerrainsOf(*this));
  return sets;
}

Tag Sheet::completeTag() const {
  Tag complete = tag();
  const bool isOneImage = contents_->columns > 0;
  if (!complete.has("tilecount")) complete.set("tilecount", isOneImage ? contents_->inImage : listed().size());
  if (!complete.has("columns")) complete.set("columns", contents_->columns);
  if (isOneImage) {
    complete.ensure("image").set("width", contents_->imageSize.width);
    complete.ensure("image").set("height", contents_->imageSize.height);
  }
  return complete;
}

}  // namespace gridloom::tiled
