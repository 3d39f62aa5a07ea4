#include "exchange/formats/tiled/own_sheet.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "codecs/png_file.hpp"
#include "core/text.hpp"
#include "exchange/pictures/autotile.hpp"

namespace gridloom::tiled {
namespace {

using OwnTile = FittedTileset::Tile;

constexpr const char* draftImageName = "new.tiles.png";

ColorGrid imageOf(const FittedTileset& tileset, Size grid) {
  const Size cell = tileset.cellSize();
  ColorGrid image{{grid.width * cell.width, grid.height * cell.height}};
  image.colors.resize(image.size.volume());
  for (std::size_t index = 0; index < tileset.tiles().size(); ++index) {
    const std::size_t corner = index / grid.width * cell.height * image.size.width + index % grid.width * cell.width;
    const TileArt& art = tileset.tiles()[index].art;
    for (std::size_t i = 0; i < art.size(); ++i) {
      const auto [color, alpha] = art[i];
      image.colors[corner + i / cell.width * image.size.width + i % cell.width] =
          std::uint32_t{color.red} << 24 | color.green << 16 | color.blue << 8 | alpha;
    }
  }
  return image;
}

Tag tileTag(const OwnTile& tile, std::size_t id, const std::vector<LegendEntry>& legend) {
  Tag tag{"tile", {{"id", std::to_string(id)}, {"type", tile.name}}};
  if (!tile.value) {
    if (!tile.pose.empty()) setProperty(tag, "pose", {tile.pose});
    return tag;
  }
  const LegendEntry& value = legend[*tile.value];
  setProperty(tag, "color", {hexColor(value.color)});
  setProperty(tag, "name", {value.name});
  setProperty(tag, "solid", {value.solid});
  setProperty(tag, "symbol", {value.symbol});
  return tag;
}

/// Lets people paint the blobs in Tiled. Each is a colour, and what it does not join counts as the ground.
class TerrainSetWriter {
 public:
  TerrainSetWriter(const FittedTileset& tileset, const Level& level)
      : tiles_(tileset.tiles()), legend_(tileset.legend()) {
    std::vector<std::int64_t> cells(level.legend.size(), 1);
    for (const std::uint8_t value : level.cells) ++cells[value];
    for (const OwnTile& tile : tiles_) {
      if (tile.value && tile.isBlob) cells[*tile.value] = 0;
    }
    if (const auto most = std::ranges::max_element(cells); *most > 0) ground_ = most - cells.begin();
  }

  /// Gives the tiles their probabilities too.
  void addTo(Tag& sheet, std::vector<Tag>& tileTags) {
    if (std::ranges::none_of(tiles_, [](const OwnTile& tile) { return tile.value && tile.isBlob; })) return;
    const int ground = ground_ >= 0 ? colorOf(ground_) : 0;
    std::vector<Tag> wangTiles;
    for (std::size_t id = 0; id < tiles_.size(); ++id) {
      const OwnTile& tile = tiles_[id];
      if (!tile.value || (!tile.isBlob && *tile.value != ground_) || colors_.size() == mostColors) continue;
      const int color = colorOf(tile.isBlob ? tile.firstOfLook : ground_);
      std::string sites;
      for (int site = 0; site < 8; ++site) sites += ',' + std::to_string(tile.joined >> site & 1 ? color : ground);
      wangTiles.push_back({"wangtile", {{"tileid", std::to_string(id)}, {"wangid", sites.substr(1)}}});
      // The brush must not pick a lone blob for ground, a shaded floor, or a twin that has another symbol.
      const bool paints = tile.isBlob ? tile.joined != 0 && tile.firstOfLook == *tile.value : tile.joined == allJoined;
      if (!paints || tile.weight != 1) tileTags[id].set("probability", paints ? tile.weight : 0);
    }
    Tag set{"wangset", {{"name", sheet["name"]}, {"type", "mixed"}, {"tile", "-1"}}};
    for (const int value : colors_) set.children.push_back(colorTag(value));
    set.children.insert(set.children.end(), wangTiles.begin(), wangTiles.end());
    sheet.children.push_back({.name = "wangsets", .children = {std::move(set)}});
  }

 private:
  static constexpr std::size_t mostColors = 254;

  int colorOf(int value) {
    if (std::ranges::count(colors_, value) == 0) colors_.push_back(value);
    return static_cast<int>(std::ranges::find(colors_, value) - colors_.begin()) + 1;
  }

  [[nodiscard]] Tag colorTag(int value) const {
    const auto full = std::ranges::find_if(
        tiles_, [&](const OwnTile& tile) { return tile.value == value && tile.joined == allJoined; });
    const LegendEntry& entry = legend_[value];
    return {"wangcolor",
            {{"name", entry.name},
             {"color", hexColor(entry.color)},
             {"tile", std::to_string(full != tiles_.end() ? full - tiles_.begin() : -1)},
             {"probability", "1"}}};
  }

  const std::vector<OwnTile>& tiles_;
  const std::vector<LegendEntry>& legend_;
  int ground_ = -1;
  std::vector<int> colors_;  ///< The value of each.
};

/// The tiles of each value, and of each sprite.
std::map<std::string, std::vector<Gid>> groupsIn(const Sheet& sheet) {
  std::map<std::string, std::vector<Gid>> groups;
  for (const auto& [id, tile] : sheet.listed()) {
    const Properties properties = propertiesOf(*tile);
    const auto symbol = propertyOr<std::string>(properties, "symbol");
    groups[symbol.empty() ? tile->type() + '\n' + propertyOr<std::string>(properties, "pose") : symbol].push_back(id);
  }
  return groups;
}

}  // namespace

bool isOwnSheet(const Sheet& sheet) {
  const std::string& image = sheet.tag().child("image")["source"];
  return image.ends_with(".png") && image.find(".tiles") != std::string::npos &&
         propertiesOf(sheet.tile(0)).contains("symbol");
}

bool isPlain(const Document& map) {
  const auto hasOnly = [](const Tag& tag, std::string_view attributes, std::string_view children) {
    return std::ranges::all_of(tag.attributes, [&](const auto& pair) { return isAmong(pair.first, attributes); }) &&
           std::ranges::all_of(tag.children, [&](const Tag& child) { return isAmong(child.name, children); });
  };
  const auto isPlainObject = [&](const Tag& object) {
    return object["name"] == object.type() &&
           hasOnly(object, "id name type class gid x y width height", "properties point");
  };
  const auto isPlainLayer = [&](const Layer& layer) {
    const std::string& name = (*layer.tag)["name"];
    return layer.groups.empty() && isAmong(name.substr(0, name.find(' ')), "tiles entities") &&
           hasOnly(*layer.tag, "id name width height", "properties data object") &&
           propertiesOf(*layer.tag).size() == propertiesOf(*layer.tag).count("z") &&
           std::ranges::all_of(layer.tag->all("object"), isPlainObject);
  };
  const auto isProvenance = [](const Tag& property) {
    return isAmong(property["name"], "generator meta model params seed size");
  };
  return std::ranges::all_of(map.sheets, isOwnSheet) && !map.sheets.empty() &&
         std::ranges::all_of(map.layers(), isPlainLayer) &&
         std::ranges::all_of(map.root.child("properties").children, isProvenance);
}

Sheet ownSheetOf(const FittedTileset& tileset, const Level& level, const std::string& name) {
  const auto count = static_cast<int>(tileset.tiles().size());
  const auto columns = static_cast<int>(std::ceil(std::sqrt(count)));
  const Size grid{columns, (count + columns - 1) / columns};
  const ColorGrid image = imageOf(tileset, grid);
  Tag sheet{"tileset", {{"name", name}}};
  sheet.set("tilewidth", tileset.cellSize().width);
  sheet.set("tileheight", tileset.cellSize().height);
  sheet.set("tilecount", grid.width * grid.height);
  sheet.set("columns", columns);
  std::vector<Tag> tiles;
  for (const OwnTile& tile : tileset.tiles()) tiles.push_back(tileTag(tile, tiles.size(), tileset.legend()));
  TerrainSetWriter(tileset, level).addTo(sheet, tiles);
  sheet.children.insert(sheet.children.begin(), tiles.begin(), tiles.end());
  sheet.ensure("image").attributes = {{"source", draftImageName},
                                      {"width", std::to_string(image.size.width)},
                                      {"height", std::to_string(image.size.height)}};
  return {std::move(sheet), {}, true, {{draftImageName, std::make_shared<const std::string>(encodePng(image))}}};
}

std::vector<Gid> likeTiles(const Sheet& sheet, const std::vector<Sheet>& earlier) {
  std::vector<Gid> gids(sheet.listed().size());
  std::iota(gids.begin(), gids.end(), sheet.firstGid);
  const auto groups = groupsIn(sheet);
  for (const Sheet& other : earlier) {
    if (!isOwnSheet(other)) continue;
    for (const auto& [key, theirs] : groupsIn(other)) {
      const auto ours = groups.find(key);
      if (ours == groups.end() || ours->second.size() != theirs.size()) continue;
      for (std::size_t index = 0; index < theirs.size(); ++index)
        gids[ours->second[index]] = other.firstGid + theirs[index];
    }
  }
  return gids;
}

}  // namespace gridloom::tiled
