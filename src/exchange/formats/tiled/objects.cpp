#include "exchange/formats/tiled/objects.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>

#include "codecs/json.hpp"
#include "codecs/tiled/picture.hpp"
#include "core/entities.hpp"
#include "core/text.hpp"

namespace gridloom::tiled {
namespace {

/// Tiled 1.8 has no lists. An entity's list or object becomes JSON text, in a property whose name ends so.
constexpr std::string_view jsonSuffix = ".json";

void writeProperty(Tag& object, const std::string& name, const Property& value) {
  if (isNested(value) || name.ends_with(jsonSuffix))
    return setProperty(object, name + std::string(jsonSuffix), {toJson(value)});
  setProperty(object, name, value);
}

std::optional<Property> jsonValueIn(const Property& text) try {
  // The parser takes only objects.
  const Properties root = parseJson("{\"value\":" + propertyAs<std::string>(text, "") + "}");
  return root.size() == 1 && root.contains("value") ? std::optional(root.at("value")) : std::nullopt;
} catch (const Error&) {
  return std::nullopt;
}

Properties entityPropertiesOf(const Tag& object) {
  Properties properties;
  for (auto& [name, property] : propertiesOf(object)) {
    if (auto value = name.ends_with(jsonSuffix) ? jsonValueIn(property) : std::nullopt) {
      properties[name.substr(0, name.size() - jsonSuffix.size())] = std::move(*value);
    } else {
      properties[name] = std::move(property);
    }
  }
  return properties;
}

std::string entityTypeOf(const Object& object) {
  const std::string ofTile = object.sheet != nullptr ? object.sheet->tile(unflipped(object.tile)).type() : "";
  for (const std::string& type : {object.tag.type(), ofTile, object.tag["name"]}) {
    if (!type.empty()) return type;
  }
  return "object";
}

/// The cells of a grid as one layer of objects sees them.
class Ground {
 public:
  Ground(const Document& map, const MapGrid& grid, const Layer& layer)
      : projection_(map.root), window_(grid.window), shift_(Pixels{layer.offsetX, layer.offsetY} - grid.offset) {}

  /// A tile or a point stands in one cell, and a rectangle covers those that it touches.
  [[nodiscard]] std::optional<Entity> placeOf(const Object& object) const {
    const Tag& tag = object.tag;
    const Pixels position{tag.number("x"), tag.number("y")};
    const Pixels size{tag.number("width"), tag.number("height")};
    if (object.sheet != nullptr || (size.x == 0 && size.y == 0)) {
      const Pixels spot = object.sheet != nullptr ? footOf(frameOf(object, projection_)) : projection_.shown(position);
      const Point cell = projection_.cellAt(spot + shift_) - Point{window_.x, window_.y};
      return contains({window_.width, window_.height}, cell) ? std::optional(Entity{"", cell.x, cell.y}) : std::nullopt;
    }
    const Pixels start = position + shiftOfPositions();
    const auto range = [](double from, double length, double step, int origin, int side) {
      const double first = std::floor(from / step) - origin;
      const double end = std::max(std::ceil((from + length) / step) - origin, first + 1);
      const auto inside = [&](double cell) {
        return std::isnan(cell) ? 0 : static_cast<int>(std::clamp<double>(cell, 0, side));
      };
      return std::pair(inside(first), inside(end) - inside(first));
    };
    const auto [x, width] = range(start.x, size.x, projection_.step().x, window_.x, window_.width);
    const auto [y, height] = range(start.y, size.y, projection_.step().y, window_.y, window_.height);
    return width > 0 && height > 0 ? std::optional(Entity{"", x, y, 0, width, height}) : std::nullopt;
  }

  /// Gives a new object its place and its shape.
  void put(Tag& tag, const Entity& entity, Sprite sprite, const Document& map) const {
    const Point cell{entity.x + window_.x, entity.y + window_.y};
    if (isArea(entity)) {
      setPosition(tag, Pixels{cell.x * projection_.step().x, cell.y * projection_.step().y} - shiftOfPositions());
      return setSize(tag, {entity.width * projection_.step().x, entity.height * projection_.step().y});
    }
    Pixels spot = projection_.middleOf(cell) - shift_;
    if (sprite.onCorner && projection_.kind != Projection::Kind::staggered) {
      spot = projection_.shown({cell.x * projection_.step().x, cell.y * projection_.step().y}) - shift_;
    }
    if (sprite.gid == 0) {
      setPosition(tag, projection_.positionAt(spot));
      return tag.children.push_back({"point"});
    }
    tag.set("gid", sprite.gid);
    const Frame atOrigin = frameOf(map.resolved(tag), projection_);
    setPosition(tag, projection_.positionAt(projection_.shown({}) + spot - footOf(atOrigin)));
    setSize(tag, atOrigin.size);
  }

  /// By whole cells, so that it keeps its place within one. `whole` is the object with its template.
  void move(Tag& tag, const Tag& whole, const Entity& from, const Entity& to) const {
    const auto positionOf = [&](const Entity& entity) {
      const Point cell{entity.x + window_.x, entity.y + window_.y};
      return isArea(entity) ? Pixels{cell.x * projection_.step().x, cell.y * projection_.step().y}
                            : projection_.positionAt(projection_.middleOf(cell));
    };
    if (from.x != to.x || from.y != to.y)
      setPosition(tag, Pixels{whole.number("x"), whole.number("y")} + positionOf(to) - positionOf(from));
    if (from.width == to.width && from.height == to.height) return;
    setSize(tag, {whole.number("width") + (to.width - from.width) * projection_.step().x,
                  whole.number("height") + (to.height - from.height) * projection_.step().y});
  }

 private:
  static void setPosition(Tag& tag, Pixels position) {
    tag.set("x", position.x);
    tag.set("y", position.y);
  }

  static void setSize(Tag& tag, Pixels size) {
    tag.set("width", size.x);
    tag.set("height", size.y);
  }

  [[nodiscard]] Pixels shiftOfPositions() const { return projection_.positionAt(projection_.shown({}) + shift_); }

  /// The spot of a tile that counts: its middle, but where the map is seen at a slant, what it stands on.
  [[nodiscard]] Pixels footOf(const Frame& frame) const {
    const bool fromAbove = projection_.kind == Projection::Kind::orthogonal;
    return frame.corner +
           Pixels{frame.size.x / 2, frame.size.y - (fromAbove ? frame.size.y : projection_.cell.height) / 2};
  }

  Projection projection_;
  Window window_;
  Pixels shift_;
};

void changeProperties(Tag& object, const Properties& from, const Properties& to) {
  const Properties stored = propertiesOf(object);
  for (const auto& [name, value] : from) {
    const auto now = to.find(name);
    if (now != to.end() && (now->second == value || (!isNested(value) && !isNested(now->second)))) continue;
    eraseProperty(object, stored.contains(name) ? name : name + std::string(jsonSuffix));
  }
  for (const auto& [name, value] : to) {
    if (!from.contains(name) || from.at(name) != value) writeProperty(object, name, value);
  }
}

class ObjectWriter {
 public:
  ObjectWriter(Document& map, const MapGrid& grid, const std::vector<Entity>& before, const Level& level)
      : map_(map), grid_(grid), level_(level), nextId_(std::max(map.root.number("nextobjectid"), 1.0)) {
    for (const Entity& entity : before) fates_[entity.object].before = &entity;
    for (const Entity& entity : level.entities) {
      const auto fate = fates_.find(entity.object);
      const Entity* old = fate != fates_.end() && fate->second.after == nullptr ? fate->second.before : nullptr;
      if (old != nullptr && old->type == entity.type && old->z == entity.z && isArea(*old) == isArea(entity)) {
        fate->second.after = &entity;
      } else {
        added_.push_back(&entity);
      }
    }
  }

  void changeOld() {
    std::uint32_t number = 0;
    for (const auto& [z, floor] : grid_.floors) {
      for (const Layer& layer : floor.objects) {
        std::vector<Tag> kept;
        for (Tag& child : map_.tagOf(layer).children) {
          if (child.name != "object" || changeOne(child, ++number, layer)) kept.push_back(std::move(child));
        }
        map_.tagOf(layer).children = std::move(kept);
      }
    }
  }

  void addNew(const std::function<Sprite(const Entity&)>& spriteOf) {
    if (added_.empty()) return;
    std::map<int, Tag> newLayers;
    for (const Entity* entity : added_) {
      const Layer* home = homeOf(*entity);
      if (home == nullptr && !newLayers.contains(entity->z)) newLayers[entity->z] = entityLayer(level_.size, entity->z);
      Tag object{"object", {{"id", formatReal(nextId_++)}, {"name", entity->type}, {"type", entity->type}}};
      for (const auto& [name, value] : entity->properties) writeProperty(object, name, value);
      Ground(map_, grid_, home != nullptr ? *home : Layer()).put(object, *entity, spriteOf(*entity), map_);
      (home != nullptr ? map_.tagOf(*home) : newLayers[entity->z]).children.push_back(std::move(object));
    }
    map_.root.set("nextobjectid", nextId_);
    for (auto& [z, layer] : newLayers) insertLayer(map_, map_.root.children.size(), std::move(layer));
  }

 private:
  struct Fate {
    const Entity* before = nullptr;
    const Entity* after = nullptr;
  };

  /// Whether the object stays.
  bool changeOne(Tag& object, std::uint32_t number, const Layer& layer) {
    nextId_ = std::max(nextId_, object.number("id") + 1);
    const auto found = fates_.find(number);
    if (found == fates_.end()) return true;
    const auto [before, after] = found->second;
    homes_.try_emplace({before->z, before->type}, &layer);
    if (after == nullptr || *after == *before) return after != nullptr;
    Ground(map_, grid_, layer).move(object, map_.resolved(object).tag, *before, *after);
    changeProperties(object, before->properties, after->properties);
    return true;
  }

  /// The layer that has others of its type, or else the one that gridloom has made.
  const Layer* homeOf(const Entity& entity) {
    const auto [home, isNew] = homes_.try_emplace({entity.z, entity.type});
    const auto floor = grid_.floors.find(entity.z);
    if (!isNew || floor == grid_.floors.end()) return home->second;
    for (const Layer& layer : floor->second.objects) {
      if (map_.tagOf(layer)["name"] == entityLayer(level_.size, entity.z)["name"]) home->second = &layer;
    }
    return home->second;
  }

  Document& map_;
  const MapGrid& grid_;
  const Level& level_;
  double nextId_;
  std::unordered_map<std::uint32_t, Fate> fates_;  ///< By Entity::object.
  std::vector<const Entity*> added_;
  std::map<std::pair<int, std::string>, const Layer*> homes_;
};

}  // namespace

std::vector<Entity> entitiesIn(const Document& map, const MapGrid& grid, const Warn& warn) {
  std::multimap<Gid, Entity> byId;
  std::vector<const Tag*> outside;
  std::uint32_t number = 0;
  for (const auto& [z, floor] : grid.floors) {
    for (const Layer& layer : floor.objects) {
      const Ground ground(map, grid, layer);
      for (const Tag& tag : layer.tag->all("object")) {
        const Object object = map.resolved(tag);
        const std::optional<Entity> place = ground.placeOf(object);
        ++number;
        if (place && z < grid.depth) {
          byId.emplace(tag.id("id"), Entity{entityTypeOf(object), place->x, place->y, z, place->width, place->height,
                                            entityPropertiesOf(object.tag), number});
        } else {
          outside.push_back(&tag);
        }
      }
    }
  }
  if (!outside.empty()) {
    const std::string others = outside.size() > 1 ? ", as do " + std::to_string(outside.size() - 1) + " more" : "";
    warn(outside.front()->place.diagnostic(
        Severity::warning, "the object " + formatReal(outside.front()->id("id")) + " lies outside the grid" + others +
                               "; a map keeps such objects, but they are no entities"));
  }
  std::vector<Entity> entities;
  entities.reserve(byId.size());
  for (auto& [id, entity] : byId) entities.push_back(std::move(entity));
  return entities;
}

std::set<std::uint32_t> referredObjectsIn(const SourceMap& source) {
  std::set<double> ids;
  forEachTag(source.map.root, [&](const Tag& tag) {
    if (tag.name == "property" && tag["type"] == "object" && !tag["value"].empty()) ids.insert(tag.number("value"));
  });
  std::set<std::uint32_t> numbers;
  std::uint32_t number = 0;
  for (const MapGrid grid = gridOf(source.map, source.gridLayers); const auto& [z, floor] : grid.floors) {
    for (const Layer& layer : floor.objects) {
      for (const Tag& object : layer.tag->all("object")) {
        if (++number; ids.contains(object.number("id"))) numbers.insert(number);
      }
    }
  }
  return numbers;
}

void writeEntities(Document& map, const MapGrid& grid, const std::vector<Entity>& before, const Level& level,
                   const std::function<Sprite(const Entity&)>& spriteOf) {
  ObjectWriter writer(map, grid, before, level);
  writer.changeOld();
  writer.addNew(spriteOf);
}

Tag entityLayer(Size size, int z) {
  Tag layer{"objectgroup"};
  nameLayer(layer, "entities", size, z);
  return layer;
}

}  // namespace gridloom::tiled
