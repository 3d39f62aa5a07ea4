#include "exchange/formats/tiled/from_level.hpp"

#include <algorithm>
#include <utility>

#include "codecs/json.hpp"
#include "core/entities.hpp"
#include "core/text.hpp"
#include "exchange/formats/provenance.hpp"
#include "exchange/formats/tiled/floor_painter.hpp"
#include "exchange/formats/tiled/own_sheet.hpp"
#include "exchange/pictures/tileset_reader.hpp"

namespace gridloom::tiled {
namespace {

bool usesSheet(const Tag& map, const Sheet& sheet) {
  bool used = false;
  const auto check = [&](Gid gid) { used = used || unflipped(gid) - sheet.firstGid < sheet.span(); };
  forEachTag(map, [&](const Tag& tag) {
    std::ranges::for_each(tag.gids, check);
    if (tag.name == "object") check(tag.id("gid"));
  });
  return used;
}

class MapWriter {
 public:
  MapWriter(const Level& level, const SaveOptions& options, bool draft)
      : level_(level), options_(options), draft_(draft), source_(level.source.get()), art_(options.art) {
    if (source_ != nullptr) art_.insert(source_->art.begin(), source_->art.end());
  }

  WrittenMap write() && {
    startMap();
    std::vector<Sheet> sheets = addSheets();
    ArtTable art(ArtNames(std::move(sheets), Projection(map_.root).hexagonal), level_.legend, art_,
                 fitted_.has_value());
    warnOfIdleArt();
    if (!isEdited_ && map_.sheets.size() == 1) fitCells(art);
    paintCells(art);
    if (!isEdited_) insertLayer(map_, map_.root.children.size(), entityLayer(level_.size, 0));
    const std::vector<Entity> none;
    MapGrid grid = gridOf(map_, namedLayers());
    grid.window = grid_.window;
    grid.offset = grid_.offset;
    writeEntities(map_, grid, isEdited_ ? source_->level.entities : none, level_,
                  [&](const Entity& entity) { return spriteOf(entity, art); });
    if (isEdited_) finishEdit();
    std::vector<bool> isBare(level_.legend.size());
    for (int value = 0; value < std::ssize(level_.legend); ++value) isBare[value] = !art.stackOf(value);
    return {std::move(map_), isEdited_, addedSheet_, std::move(isBare)};
  }

 private:
  void warn(const std::string& message) const {
    if (options_.onWarning && !draft_) options_.onWarning({Severity::warning, message});
  }

  /// Whether the options ask for a look that the source does not have.
  [[nodiscard]] bool asksForOtherArt() const {
    const Document& map = source_->map;
    const Tileset* tileset = options_.tileset.get();
    if (options_.scale > 0 && options_.scale != map.root.whole("tilewidth") &&
        std::ranges::any_of(map.sheets, isOwnSheet))
      return true;
    if (tileset == nullptr) return false;
    if (tileset->sheet) return findSheet(map, *tileset->sheet) == nullptr;
    return std::ranges::none_of(map.sheets,
                                [&](const Sheet& sheet) { return isOwnSheet(sheet) && sheet.name() == tileset->name; });
  }

  void startMap() {
    const bool fits = source_ != nullptr && source_->level.size == level_.size;
    isEdited_ = fits && !(asksForOtherArt() && isPlain(source_->map));
    if (isEdited_) {
      map_ = source_->map;
      if (asksForOtherArt())
        warn("the map keeps its own art wherever it has not changed; to draw all of it anew, start from a .json of it");
      return;
    }
    map_.root = blankMap(level_.size);
    if (source_ != nullptr && !fits && !isPlain(source_->map)) {
      warn("the grid is no longer " + formatSize(source_->level.size) +
           ", so the map is made anew, without the layers and details of the old one");
      if (!options_.tileset) keepSheets();
    }
    writeProvenance(map_.root, level_);
  }

  void keepSheets() {
    const Document& old = source_->map;
    for (const char* name :
         {"orientation", "tilewidth", "tileheight", "hexsidelength", "staggeraxis", "staggerindex"}) {
      if (old.root.has(name)) map_.root.set(name, old.root[name]);
    }
    for (const Tag& sheet : old.root.all("tileset")) map_.root.children.push_back(sheet);
    map_.path = old.path;
    map_.sheets = old.sheets;
    keepsSheets_ = true;
  }

  /// Gives the sheets that names are looked for in.
  std::vector<Sheet> addSheets() {
    std::vector<Sheet> sheets = map_.sheets;
    const Tileset* given = options_.tileset.get();
    if (given != nullptr && given->sheet) {
      if (findSheet(map_, *given->sheet) == nullptr) {
        addedSheet_ = map_.add(*given->sheet);
        sheets = map_.sheets;
      }
      const auto first = sheets.begin() + (findSheet(map_, *given->sheet) - map_.sheets.data());
      std::rotate(sheets.begin(), first, first + 1);
      given = nullptr;
    }
    const auto own = std::ranges::find_if(sheets, isOwnSheet);
    if (given == nullptr && own == sheets.end() && (isEdited_ || !sheets.empty())) return sheets;
    const Tileset named =
        given == nullptr && own != sheets.end() ? builtInTileset(own->name()).value_or(Tileset()) : Tileset();
    const Tileset& tileset = given != nullptr ? *given : named;
    if (given != nullptr && std::ranges::all_of(sheets, isOwnSheet)) checkArtNames(*given, art_);
    if (given == nullptr && own != sheets.end() && own->name() != named.name) lostTileset_ = own->name();
    fitted_.emplace(tileset, own != sheets.end() ? legendAsInMap() : level_.legend,
                    isEdited_ || keepsSheets_ ? map_.root.whole("tilewidth") : options_.scale, level_.entities, art_);
    ownSheet_ = map_.add(ownSheetOf(*fitted_, level_, tileset.name));
    ownTiles_ = likeTiles(map_.sheets.back(), sheets);
    if (own != sheets.end()) restoreImage(map_.sheets[map_.sheetWith(own->firstGid) - map_.sheets.data()]);
    return sheets;
  }

  /// A model that changes a map need not repeat the names by which its art was picked.
  [[nodiscard]] std::vector<LegendEntry> legendAsInMap() const {
    std::vector<LegendEntry> legend = level_.legend;
    for (const LegendEntry& known : legendOfSymbols(map_)) {
      const auto same = std::ranges::find(legend, known.symbol, &LegendEntry::symbol);
      if (same != legend.end()) *same = known;
    }
    return legend;
  }

  /// A map that has come without its image gets it back, if the new sheet is the same.
  void restoreImage(Sheet& old) const {
    const Sheet& fresh = map_.sheets.back();
    const Gid firstGid = old.firstGid;
    const bool same = old.listed().size() == ownTiles_.size() && old.tileSize() == fresh.tileSize() &&
                      std::ranges::all_of(ownTiles_, [next = firstGid](Gid gid) mutable { return gid == next++; });
    if (!same || !old.images().empty() || !old.isEmbedded()) return;
    old = Sheet(old.tag(), old.path(), true, {{old.tag().child("image")["source"], fresh.images().begin()->second}});
    old.firstGid = firstGid;
  }

  /// A new map's cells are as large as its sheet says or, in a collection, as the least tile of the ground.
  void fitCells(const ArtTable& art) {
    if (keepsSheets_) return;
    const Sheet& sheet = map_.sheets.front();
    Size cell = sheet.tileSize();
    for (int value = 0; value < std::ssize(level_.legend) && !sheet.tag().child("image").exists(); ++value) {
      const ArtTable::Stack stack = art.stackOf(value).value_or(ArtTable::Stack());
      const std::optional<Gid> gid = stack.empty() ? std::nullopt : art.tileOf(stack.front().front());
      const std::optional<Cutout> cutout = gid ? sheet.cutoutOf(unflipped(*gid) - sheet.firstGid) : std::nullopt;
      if (cutout && cutout->size.volume() > 0 && cutout->size.volume() < cell.volume()) cell = cutout->size;
    }
    if (const Tag& grid = sheet.tag().child("grid"); grid["orientation"] == "isometric") {
      map_.root.set("orientation", "isometric");
      cell = {grid.whole("width", 1), grid.whole("height", 1)};
    }
    map_.root.set("tilewidth", cell.width);
    map_.root.set("tileheight", cell.height);
  }

  void warnOfIdleArt() const {
    for (const auto& entry : art_) {
      const auto isForValue = [&](const LegendEntry& value) {
        return artFor(art_, level_.legend, &value - level_.legend.data()) == &entry;
      };
      const auto isForEntity = [&](const Entity& entity) { return answersTo(entity, entry.first); };
      if (std::ranges::any_of(level_.legend, isForValue) || std::ranges::any_of(level_.entities, isForEntity)) continue;
      std::vector<std::string> names;
      for (const LegendEntry& value : level_.legend) names.push_back(value.name);
      warn("there is art for " + quote(entry.first) + ", but the level has no such value or entity" +
           didYouMean(entry.first, names));
    }
  }

  /// The source's cells in the level's legend. A symbol that this lacks is made to differ from the level's cell.
  [[nodiscard]] Level levelBefore() const {
    Level before{.size = level_.size, .cells = source_->level.cells};
    std::vector<std::size_t> values;
    values.reserve(source_->level.legend.size());
    for (const LegendEntry& entry : source_->level.legend) {
      values.push_back(std::ranges::find(level_.legend, entry.symbol, &LegendEntry::symbol) - level_.legend.begin());
    }
    for (std::uint8_t& cell : before.cells) cell = static_cast<std::uint8_t>(values[cell]);
    return before;
  }

  [[nodiscard]] std::vector<std::string> namedLayers() const {
    return isEdited_ ? source_->gridLayers : std::vector<std::string>();
  }

  void paintCells(ArtTable& art) {
    grid_ = gridOf(map_, namedLayers());
    const Level before = isEdited_ ? levelBefore() : Level();
    // With the seed of a map that gridloom has made, a cell gets the variant that it would have had then.
    seed_ = isEdited_ && !source_->level.model.empty() ? source_->level.seed : level_.seed;
    const auto ownTileAt = [&](const Level& level, Point at) { return ownTiles_[fitted_->tileAt(level, at, seed_)]; };
    const auto onWarning = [&](const Diagnostic& warning) { warn(warning.message); };
    const PaintJob job{level_,       isEdited_ ? &before : nullptr,
                       art,          Projection(map_.root),
                       grid_.window, seed_,
                       ownTileAt,    !namedLayers().empty(),
                       draft_,       onWarning};
    std::vector<Tag> newLayers;
    for (int z = 0; z < level_.size.depth; ++z) {
      const std::vector<Layer>& layers = grid_.floors[z].tiles;
      const std::vector<std::vector<Gid>> planes = paintFloor(job, layers, z);
      for (std::size_t index = 0; index < planes.size(); ++index) {
        if (planes[index].empty()) continue;
        Tag& layer = index < layers.size() ? map_.tagOf(layers[index]) : newLayers.emplace_back(newLayer(index, z));
        setTiles(layer, grid_.window, planes[index]);
      }
    }
    std::size_t place = map_.placeOfLayers();
    for (const auto& [z, floor] : grid_.floors) {
      if (!floor.tiles.empty()) place = std::max(place, floor.tiles.back().route.front() + 1);
    }
    for (Tag& layer : newLayers) insertLayer(map_, place++, std::move(layer));
  }

  Tag newLayer(std::size_t index, int z) {
    const std::vector<Layer>& others = grid_.floors[z].tiles;
    const Tag none;
    Tag layer = layerLike(others.empty() ? none : *others.back().tag, map_.root);
    nameLayer(layer, tileLayerName(index), level_.size, z);
    if (grid_.offset.x != 0) layer.set("offsetx", grid_.offset.x);
    if (grid_.offset.y != 0) layer.set("offsety", grid_.offset.y);
    return layer;
  }

  Sprite spriteOf(const Entity& entity, ArtTable& art) const {
    if (isArea(entity) || !contains(level_.size, {entity.x, entity.y, entity.z})) return {};
    const ArtTable::Stack stack = art.stackOf(level_.at(entity.x, entity.y, entity.z)).value_or(ArtTable::Stack());
    const Terrain* terrain = stack.empty() ? nullptr : art.piece(stack.back().front()).terrain;
    Sprite sprite{.onCorner = terrain != nullptr && !terrain->hasEdges};
    if (const Variants* tiles = art.spriteOf(entity)) {
      sprite.gid = tiles->pick(chanceAt(seed_, entity.x, entity.y, entity.z));
    } else if (const auto own = fitted_ ? fitted_->spriteOf(level_, entity) : std::nullopt) {
      sprite.gid = ownTiles_[*own];
    }
    return sprite;
  }

  void finishEdit() {
    for (Gid* added : {&ownSheet_, &addedSheet_}) {
      const Sheet* sheet = map_.sheetWith(*added);
      if (sheet == nullptr || usesSheet(map_.root, *sheet)) continue;
      map_.remove(*sheet);
      *added = 0;
    }
    if (ownSheet_ != 0 && !lostTileset_.empty()) {
      warn("the map was drawn with the tileset " + quote(lostTileset_) + "; without it, new cells are plain colours");
    }
    Properties meta = source_->level.meta;
    for (const auto& [name, value] : level_.meta) {
      if (name != "steps") meta[name] = value;
    }
    if (meta != source_->level.meta) setProperty(map_.root, "meta", {toJson({meta})});
  }

  const Level& level_;
  const SaveOptions& options_;
  bool draft_;
  const SourceMap* source_;
  std::map<std::string, std::string> art_;
  Document map_;
  MapGrid grid_;
  bool isEdited_ = false;
  bool keepsSheets_ = false;
  std::int32_t seed_ = 0;
  std::optional<FittedTileset> fitted_;
  std::vector<Gid> ownTiles_;  ///< For each of its tiles.
  Gid ownSheet_ = 0;
  Gid addedSheet_ = 0;
  std::string lostTileset_;
};

}  // namespace

/// Some importers refuse a map that names no release of Tiled.
Tag blankMap(Size size) {
  return {"map",
          {{"version", "1.8"},
           {"tiledversion", "1.8.0"},
           {"orientation", "orthogonal"},
           {"renderorder", "right-down"},
           {"width", std::to_string(size.width)},
           {"height", std::to_string(size.height)},
           {"tilewidth", "16"},
           {"tileheight", "16"},
           {"infinite", "0"},
           {"nextlayerid", "1"},
           {"nextobjectid", "1"}}};
}

void writeProvenance(Tag& map, const Level& level) {
  setProperty(map, "generator", {generatorName()});
  if (!level.meta.empty()) setProperty(map, "meta", {toJson({level.meta})});
  setProperty(map, "model", {level.model});
  setProperty(map, "params", {toJson({level.params})});
  setProperty(map, "seed", {static_cast<double>(level.seed)});
  setProperty(map, "size", {formatSize(level.size)});
}

WrittenMap mapOf(const Level& level, const SaveOptions& options, bool draft) {
  return MapWriter(level, options, draft).write();
}

}  // namespace gridloom::tiled
