#include "exchange/formats/tiled/collage.hpp"

#include <algorithm>
#include <map>

#include "core/text.hpp"
#include "core/unicode.hpp"
#include "exchange/formats/tiled/art_table.hpp"
#include "exchange/formats/tiled/from_level.hpp"
#include "exchange/formats/tiled/own_sheet.hpp"
#include "exchange/formats/tiled/source_map.hpp"
#include "exchange/formats/tiled/turning.hpp"

namespace gridloom::tiled {
namespace {

/// An attribute by which an object is known while others are put before it.
constexpr std::string_view numberMark = "gridloom-number";

/// Layers of several maps become one if they agree in kind and name, and in how many such come before them.
using LayerKey = std::tuple<std::string, std::string, int>;

std::vector<LayerKey> keysOf(const std::vector<Layer>& layers) {
  std::map<std::pair<std::string, std::string>, int> counts;
  std::vector<LayerKey> keys;
  for (const Layer& layer : layers) {
    const std::string& name = (*layer.tag)["name"];
    keys.emplace_back(layer.tag->name, name, counts[{layer.tag->name, name}]++);
  }
  return keys;
}

/// In the order of Entity::object, from 1.
template <class Visit>
void forEachObject(Document& map, const Visit& visit) {
  const std::vector<Layer> layers = map.layers();
  std::uint32_t number = 0;
  for (std::size_t layer = 0; layer < layers.size(); ++layer) {
    for (Tag& tag : map.tagOf(layers[layer]).children) {
      if (tag.name == "object") visit(tag, layer, ++number);
    }
  }
}

/// A map that patterns are cut from.
struct Donor {
  struct Thing {
    const Tag* tag = nullptr;
    std::size_t layer = 0;
  };

  const SourceMap* source = nullptr;
  Document map;  ///< With paths that lead from the collage.
  MapGrid grid;
  std::vector<Layer> layers;
  std::vector<std::size_t> targets;      ///< For each layer, that of the collage.
  std::vector<std::vector<Gid>> planes;  ///< For each layer, its tiles as the collage numbers them.
  std::vector<Thing> things;
  std::map<const Sheet*, Gid> firstGids;
};

class Collagist {
 public:
  Collagist(Level& level, const Collage& collage, const Files& files)
      : level_(level), collage_(collage), files_(files) {}

  void apply() && {
    startMap();
    for (const Paste& paste : collage_.pastes) addDonor(*paste.clip.drawing->map);
    layers_ = made_.map.layers();
    for (auto& [source, donor] : donors_) matchLayers(donor);
    for (const Layer& layer : layers_)
      planes_.push_back(layer.tag->name == "layer" ? tilesIn(*layer.tag, window_) : std::vector<Gid>());
    for (const Paste& paste : collage_.pastes) pasteTiles(paste);
    for (std::size_t layer = 0; layer < layers_.size(); ++layer) {
      if (!planes_[layer].empty()) setTiles(made_.map.tagOf(layers_[layer]), window_, planes_[layer]);
    }
    pasteObjects();
    leaveBackgroundBare();
    level_.source = std::make_shared<const SourceMap>(std::move(made_));
  }

 private:
  /// The value of the level that has the symbol, or else one that no cell of it has.
  [[nodiscard]] std::uint8_t valueOf(const std::string& symbol) const {
    return std::ranges::find(level_.legend, symbol, &LegendEntry::symbol) - level_.legend.begin();
  }

  void startMap() {
    Level& before = made_.level;
    if (level_.source && level_.source->level.size == level_.size) {
      made_ = *level_.source;
      std::vector<std::uint8_t> values;
      for (const LegendEntry& entry : before.legend) values.push_back(valueOf(entry.symbol));
      for (std::uint8_t& cell : before.cells) cell = values[cell];
    } else {
      const Document& first = collage_.pastes.front().clip.drawing->map->map;
      made_.map.path = first.path;
      made_.map.root = blankMap(level_.size);
      for (const char* name : {"orientation", "renderorder", "tilewidth", "tileheight", "hexsidelength", "staggeraxis",
                               "staggerindex", "backgroundcolor"}) {
        if (first.root.has(name)) made_.map.root.set(name, first.root[name]);
      }
      writeProvenance(made_.map.root, level_);
      before = {.model = level_.model, .seed = level_.seed, .size = level_.size, .meta = level_.meta};
      before.cells.assign(level_.cells.size(), valueOf(""));
      isNew_ = true;
    }
    before.legend = level_.legend;
    before.legend.emplace_back();
    for (std::size_t value = 0; value < level_.legend.size(); ++value)
      values_[decodeUtf8(level_.legend[value].symbol).front()] = value;
    window_ = gridOf(made_.map, made_.gridLayers).window;
  }

  Gid firstGidOf(Donor& donor, const Sheet& sheet) {
    const auto [known, isNew] = donor.firstGids.try_emplace(&sheet);
    if (!isNew) return known->second;
    if (const Sheet* same = findSheet(made_.map, sheet)) return known->second = same->firstGid;
    known->second = made_.map.add(sheet);
    // An embedded one has come with its number in the donor.
    auto& attributes = made_.map.tagOf(made_.map.sheets.back()).attributes;
    const auto isNumber = [](const auto& attribute) { return attribute.first == "firstgid"; };
    attributes.erase(std::remove_if(attributes.begin() + 1, attributes.end(), isNumber), attributes.end());
    return known->second;
  }

  void addDonor(const SourceMap& source) {
    const auto [known, isNew] = donors_.try_emplace(&source);
    if (!isNew) return;
    Donor& donor = known->second;
    donor.source = &source;
    donor.map = source.map;
    donor.map.moveTo(made_.map.path, files_);
    donor.grid = gridOf(donor.map, {});
    donor.layers = donor.map.layers();
    for (const Sheet& sheet : source.map.sheets) firstGidOf(donor, sheet);
    for (const auto& [name, pattern] : source.map.templates) {
      if (pattern.sheet) firstGidOf(donor, *pattern.sheet);
    }
    for (const Layer& layer : donor.layers) {
      std::vector<Gid>& plane = donor.planes.emplace_back(
          layer.tag->name == "layer" ? tilesIn(*layer.tag, donor.grid.window) : std::vector<Gid>());
      for (Gid& gid : plane) {
        const Sheet* sheet = source.map.sheetWith(gid);
        gid = sheet != nullptr ? gid - sheet->firstGid + firstGidOf(donor, *sheet) : 0;
      }
    }
    forEachObject(donor.map, [&](const Tag& tag, std::size_t layer, std::uint32_t) {
      donor.things.push_back({&tag, layer});
    });
    for (const auto& art : source.art) {
      const std::string& key = art.first;
      const auto isFor = [&](const LegendEntry& entry) { return entry.symbol == key || entry.name == key; };
      if (std::ranges::any_of(level_.legend, isFor)) made_.art.emplace(art);
    }
    addLayers(donor);
  }

  /// Each that the collage lacks goes under the one that follows it in the donor.
  void addLayers(const Donor& donor) {
    const std::vector<LayerKey> keys = keysOf(donor.layers);
    const std::vector<Layer> old = made_.map.layers();
    const std::vector<LayerKey> oldKeys = keysOf(old);
    std::size_t place = made_.map.root.children.size();
    for (std::size_t index = keys.size(); index-- > 0;) {
      const Layer& layer = donor.layers[index];
      if (const auto same = std::ranges::find(oldKeys, keys[index]); same != oldKeys.end()) {
        place = std::min(place, old[same - oldKeys.begin()].route.front());
      } else if (layer.tag->name != "imagelayer") {
        insertLayer(made_.map, place, emptyCopyOf(layer));
      }
    }
  }

  /// With what it has from its groups.
  [[nodiscard]] Tag emptyCopyOf(const Layer& layer) const {
    Tag copy = layer.tag->name == "layer" ? layerLike(*layer.tag, made_.map.root) : Tag{layer.tag->name};
    for (const auto& [name, value] : layer.tag->attributes) {
      if (name != "id" && name != "width" && name != "height") copy.set(name, value);
    }
    if (layer.offsetX != 0) copy.set("offsetx", layer.offsetX);
    if (layer.offsetY != 0) copy.set("offsety", layer.offsetY);
    if (layer.opacity != 1) copy.set("opacity", layer.opacity);
    if (!layer.visible) copy.set("visible", "0");
    if (const Tag& properties = layer.tag->child("properties"); properties.exists())
      copy.ensure("properties") = properties;
    return copy;
  }

  void matchLayers(Donor& donor) const {
    const std::vector<LayerKey> keys = keysOf(layers_);
    for (const LayerKey& key : keysOf(donor.layers))
      donor.targets.push_back(std::ranges::find(keys, key) - keys.begin());
  }

  /// A cell with a value takes the place of all that was there. One without only adds its tiles.
  void pasteTiles(const Paste& paste) {
    const Clip& clip = paste.clip;
    const Donor& donor = donors_.at(clip.drawing->map.get());
    forEachPoint(clip.extent, [&](Point step) {
      const Point from = clip.corner + step;
      const int cell = indexOf(wrapped(paste.origin + clip.placeOf(from), level_.size), level_.size);
      const char32_t symbol = paste.symbol != 0 ? paste.symbol : clip.drawing->symbols[from];
      if (symbol != blankSymbol) {
        made_.level.cells[cell] = values_.contains(symbol) ? values_.at(symbol) : valueOf("");
        for (std::vector<Gid>& plane : planes_) {
          if (!plane.empty()) plane[cell] = 0;
        }
      }
      for (std::size_t layer = 0; layer < donor.planes.size(); ++layer) {
        const Gid gid =
            donor.planes[layer].empty() ? 0 : donor.planes[layer][indexOf(from, clip.drawing->symbols.size)];
        if (gid != 0) planes_[donor.targets[layer]][cell] = turned(gid, clip.turn);
      }
    });
  }

  /// Where a position in a donor's layer comes to lie in the collage's.
  [[nodiscard]] std::function<Pixels(Pixels)> motionOf(const Paste& paste, const Donor& donor,
                                                       std::size_t layer) const {
    const Projection from(donor.map.root);
    const Projection to(made_.map.root);
    const Point first = paste.clip.corner;
    const auto middleOf = [](const Projection& view, Point cell, Window window) {
      return view.positionAt(view.middleOf(cell + Point{window.x, window.y}));
    };
    const auto shiftOf = [](const Projection& view, const Layer& owner) {
      return view.positionAt(view.shown({}) + Pixels{owner.offsetX, owner.offsetY});
    };
    const Pixels start = middleOf(from, first, donor.grid.window) - shiftOf(from, donor.layers[layer]);
    const Pixels end =
        middleOf(to, paste.origin + paste.clip.placeOf(first), window_) - shiftOf(to, layers_[donor.targets[layer]]);
    return [=, turn = paste.clip.turn, oldStep = from.step(), step = to.step()](Pixels position) {
      const Pixels way = position - start;
      return end + Pixels{turn.x.x * way.x * step.x / oldStep.x + turn.y.x * way.y * step.x / oldStep.y,
                          turn.x.y * way.x * step.y / oldStep.x + turn.y.y * way.y * step.y / oldStep.y};
    };
  }

  Tag copyOfObject(const Paste& paste, Donor& donor, const Donor::Thing& thing) {
    const Document& home = donor.source->map;
    // Templates go by the names that the donor had for them before its paths were changed.
    const Tag* written = &home.root;
    for (const std::size_t index : donor.layers[thing.layer].route) written = &written->children[index];
    written = &written->children[thing.tag - donor.layers[thing.layer].tag->children.data()];
    const Object object = home.resolved(*written);
    Tag copy = *thing.tag;
    if (const auto pattern = home.templates.find((*written)["template"]); pattern != home.templates.end()) {
      made_.map.templates.try_emplace(copy["template"], pattern->second);
      for (const Tag& shape : pattern->second.object.children) {
        if (shape.name.starts_with("poly") && !copy.child(shape.name).exists()) copy.children.push_back(shape);
      }
    }
    const Pixels position{object.tag.number("x"), object.tag.number("y")};
    Frame frame{position, {object.tag.number("width"), object.tag.number("height")}};
    if (object.sheet != nullptr) {
      const Projection view(home.root);
      copy.set("gid", object.tile + firstGidOf(donor, *object.sheet));
      frame = frameOf(object, view);
      frame.corner = frame.corner - view.shown(position) + position;
    }
    turnObject(copy, object, frame, paste.clip.turn, motionOf(paste, donor, thing.layer));
    return copy;
  }

  void pasteObjects() {
    Gid nextId = std::max<Gid>(made_.map.root.id("nextobjectid"), 1);
    forEachObject(made_.map, [&](Tag& tag, std::size_t, std::uint32_t number) {
      nextId = std::max(nextId, tag.id("id") + 1);
      tag.set(numberMark, number);
    });
    // By the paste and the old id, for the properties that refer to objects.
    std::map<std::pair<std::size_t, Gid>, Gid> ids;
    const auto thingOf = [&](const Collage::Object& object) {
      const Drawing& drawing = *collage_.pastes[object.paste].clip.drawing;
      return donors_.at(drawing.map.get()).things[drawing.entities[object.entity].object - 1];
    };
    const Gid firstId = nextId;
    for (const Collage::Object& object : collage_.objects)
      ids[{object.paste, thingOf(object).tag->id("id")}] = nextId++;
    made_.map.root.set("nextobjectid", nextId);

    std::vector<std::vector<Tag>> added(layers_.size());
    for (std::uint32_t number = 0; number < collage_.objects.size(); ++number) {
      const Collage::Object& object = collage_.objects[number];
      const Paste& paste = collage_.pastes[object.paste];
      Donor& donor = donors_.at(paste.clip.drawing->map.get());
      Tag& copy = added[donor.targets[thingOf(object).layer]].emplace_back(copyOfObject(paste, donor, thingOf(object)));
      copy.set("id", firstId + number);
      copy.set(numberMark, Collage::firstObject + number);
      forEachTag(copy, [&](Tag& tag) {
        if (tag.name != "property" || tag["type"] != "object") return;
        const auto target = ids.find({object.paste, tag.id("value")});
        tag.set("value", target != ids.end() ? target->second : 0);
      });
      made_.level.entities.push_back(paste.clip.entity(object.entity, paste.origin));
      made_.level.entities.back().object = Collage::firstObject + number;
    }
    for (std::size_t layer = 0; layer < layers_.size(); ++layer) {
      std::ranges::move(added[layer], std::back_inserter(made_.map.tagOf(layers_[layer]).children));
    }
    renumberEntities();
  }

  void renumberEntities() {
    std::map<std::uint32_t, std::uint32_t> numbers;
    forEachObject(made_.map, [&](Tag& tag, std::size_t, std::uint32_t number) {
      numbers[static_cast<std::uint32_t>(tag.number(numberMark))] = number;
      tag.erase(numberMark);
    });
    for (std::vector<Entity>* entities : {&made_.level.entities, &level_.entities}) {
      for (Entity& entity : *entities) entity.object = numbers[entity.object];
    }
  }

  /// What no pattern has reached needs no art.
  void leaveBackgroundBare() {
    if (!isNew_ || std::ranges::any_of(made_.map.sheets, isOwnSheet)) return;
    const ArtTable art(ArtNames(made_.map.sheets, Projection(made_.map.root).hexagonal), level_.legend, made_.art,
                       false);
    if (art.stackOf(0)) return;
    for (std::size_t cell = 0; cell < level_.cells.size(); ++cell) {
      if (level_.cells[cell] == 0 && made_.level.cells[cell] != 0) made_.art[level_.legend[0].symbol] = "none";
    }
  }

  Level& level_;
  const Collage& collage_;
  const Files& files_;
  SourceMap made_;
  bool isNew_ = false;
  Window window_;
  std::map<char32_t, std::uint8_t> values_;
  std::map<const SourceMap*, Donor> donors_;  ///< Their order has no effect.
  std::vector<Layer> layers_;
  std::vector<std::vector<Gid>> planes_;  ///< For each layer of tiles.
};

}  // namespace

void applyCollage(Level& level, const Collage& collage, const Files& files) {
  if (level.size.flat()) Collagist(level, collage, files).apply();
}

}  // namespace gridloom::tiled
