#include "generators/graft/population.hpp"

#include <map>
#include <optional>
#include <set>
#include <tuple>

#include "core/entities.hpp"

namespace gridloom::graft {
namespace {

using Identity = std::variant<double, std::string>;

Point positionOf(const Entity& entity) { return {entity.x, entity.y, entity.z}; }

Point middleOf(const Entity& entity) { return positionOf(entity) + Point{entity.width / 2, entity.height / 2}; }

void moveTo(Entity& entity, Point at) { std::tie(entity.x, entity.y, entity.z) = std::tuple(at.x, at.y, at.z); }

void fitTo(Entity& entity, const Area& place) {
  moveTo(entity, place.corner);
  entity.width = place.size.width;
  entity.height = place.size.height;
}

std::int64_t squaredDistance(Point a, Point b) {
  const auto square = [](std::int64_t length) { return length * length; };
  return square(a.x - b.x) + square(a.y - b.y) + square(a.z - b.z);
}

bool isIdentity(const std::string& key) { return key == "name" || key == "id"; }

template <class Visit>
void forEachIdentityIn(const Property& property, const Visit& visit) {
  if (const auto* text = std::get_if<std::string>(&property.value); text != nullptr && !text->empty()) visit(*text);
  if (const auto* number = std::get_if<double>(&property.value)) visit(*number);
  if (const auto* list = std::get_if<std::vector<Property>>(&property.value)) {
    for (const Property& item : *list) forEachIdentityIn(item, visit);
  }
}

/// How many entities of each type and full name a level has.
using Census = std::map<std::string, int>;

Census censusOf(const std::vector<Entity>& entities) {
  Census census;
  for (const Entity& entity : entities) {
    ++census[entity.type];
    if (const std::string name = fullNameOf(entity); name != entity.type) ++census[name];
  }
  return census;
}

class Settlers {
 public:
  Settlers(const Level& old, const Level& donor, const Level& result, const Area& area, Point shift)
      : old_(old), donor_(donor), result_(result), area_(area), shift_(shift), taken_(result.size) {
    const Census inOld = censusOf(old.entities);
    for (const auto& [name, count] : censusOf(donor.entities)) {
      const auto found = inOld.find(name);
      if (found != inOld.end() && found->second == count && (count == 1 || name.find('.') == std::string::npos))
        counted_.insert(name);
      if (count == 1 && counted_.contains(name)) unique_.insert(name);
    }
    findFixtures();
  }

  std::vector<Entity> settle(const std::vector<bool>& linked) && {
    for (std::size_t i = 0; i < linked.size(); ++i) {
      const Entity& entity = old_.entities[i];
      if (linked[i] || !isWithin(entity, area_)) {
        add(entity);
        hasAnchor_ = hasAnchor_ || unique_.contains(fullNameOf(entity));
      } else if (const std::string name = countedNameOf(entity); !name.empty()) {
        vacancies_[name].push_back(entity);
      }
    }
    firstNew_ = std::ssize(entities_);
    takeFromDonor();
    for (const bool areas : {true, false}) fillVacancies(areas);
    addFixtures();
    return std::move(entities_);
  }

 private:
  static const LegendEntry& groundOf(const Level& level, Point at) { return level.legend[level.at(at.x, at.y, at.z)]; }

  /// Empty unless both levels have equally many of its sort, which then is taken to be no accident.
  [[nodiscard]] std::string countedNameOf(const Entity& entity) const {
    const std::string name = fullNameOf(entity);
    return counted_.contains(name) ? name : counted_.contains(entity.type) ? entity.type : "";
  }

  /// A fixture stands on every cell of a value and nowhere else, as a door does in a doorway.
  void findFixtures() {
    std::map<std::string, std::set<int>> grounds;
    for (const Entity& entity : donor_.entities) {
      const bool stands = !isArea(entity) && contains(donor_.size, positionOf(entity));
      grounds[entity.type].insert(stands ? donor_.at(entity.x, entity.y, entity.z) : -1);
    }
    std::array<int, 256> cells{};
    for (const std::uint8_t value : donor_.cells) ++cells[value];
    Census census = censusOf(donor_.entities);
    for (const Entity& entity : donor_.entities) {
      const std::set<int>& values = grounds[entity.type];
      const int value = *values.begin();
      if (values.size() != 1 || value < 0 || cells[value] != census[entity.type] || cells[value] < 2) continue;
      fixtures_.emplace(donor_.legend[value].symbol, &entity);
      counted_.erase(entity.type);
    }
  }

  void add(Entity entity) {
    if (!isArea(entity) && contains(taken_.size, positionOf(entity))) taken_[positionOf(entity)] = 1;
    entities_.push_back(std::move(entity));
  }

  /// The donor's entity at its place in the result, if its ground has come along. An area is trimmed to what has.
  [[nodiscard]] std::optional<Entity> carried(Entity entity) const {
    const Area whole = placeOf(entity);
    Point least = lastPoint(result_.size);
    Point most;
    std::int64_t same = 0;
    Area{whole.corner - shift_, whole.size}.within(area_).forEach([&](Point at) {
      at.z = entity.z;
      if (!area_.holds(at) || (!isArea(entity) && taken_[at] != 0)) return;
      const LegendEntry& now = groundOf(result_, at);
      const LegendEntry& before = groundOf(donor_, at + shift_);
      if (isArea(entity) ? now.solid != before.solid : now.symbol != before.symbol) return;
      least = {std::min(least.x, at.x), std::min(least.y, at.y), at.z};
      most = {std::max(most.x, at.x), std::max(most.y, at.y), at.z};
      ++same;
    });
    if (2 * same <= whole.size.volume()) return std::nullopt;
    if (isArea(entity)) fitTo(entity, {least, {most.x - least.x + 1, most.y - least.y + 1}});
    moveTo(entity, least);
    return entity;
  }

  void takeFromDonor() {
    const std::vector<bool> linked = findLinked(donor_.entities);
    for (std::size_t i = 0; i < linked.size(); ++i) {
      std::optional<Entity> entity = linked[i] ? std::nullopt : carried(donor_.entities[i]);
      if (!entity) continue;
      if (const std::string name = countedNameOf(*entity); !name.empty()) {
        std::vector<Entity>& vacancies = vacancies_[name];
        if (vacancies.empty() || (hasAnchor_ && unique_.contains(name))) continue;
        vacancies.pop_back();
      }
      add(std::move(*entity));
    }
  }

  /// Gives an area the place of the nearest new one of its type, and clears that place.
  void rehouse(Entity entity) {
    const Area before = placeOf(entity);
    const auto rank = [&](const Entity& other) {
      const bool suits = isArea(other) && other.type == entity.type && countedNameOf(other).empty();
      return suits ? squaredDistance(middleOf(other), middleOf(entity)) : INT64_MAX;
    };
    const auto nearest = std::ranges::min_element(entities_.begin() + firstNew_, entities_.end(), {}, rank);
    if (nearest == entities_.end() || rank(*nearest) == INT64_MAX) return add(std::move(entity));
    const Area place = placeOf(*nearest);
    fitTo(entity, place);
    for (auto& [name, vacancies] : vacancies_) {
      for (Entity& other : vacancies) {
        if (!isArea(other) && before.holds(positionOf(other))) goals_[&other] = middleOf(entity);
      }
    }
    *nearest = std::move(entity);
    const auto isEvicted = [&](const Entity& other) {
      return !isArea(other) && place.holds(positionOf(other)) && countedNameOf(other).empty();
    };
    for (const Entity& other : std::span(entities_).subspan(firstNew_)) {
      if (isEvicted(other)) taken_[positionOf(other)] = 0;
    }
    entities_.erase(std::remove_if(entities_.begin() + firstNew_, entities_.end(), isEvicted), entities_.end());
  }

  /// The nearest vacant cell like the one that the entity stood on. The search widens, so it is short if one is near.
  [[nodiscard]] Point refugeOf(const Entity& entity) const {
    const auto moved = goals_.find(&entity);
    const Point goal = moved != goals_.end() ? moved->second : positionOf(entity);
    const LegendEntry& ground = groundOf(old_, positionOf(entity));
    std::optional<Point> best;
    const auto rank = [&](Point at) {
      const auto isWall = [&](Point step) {
        return !contains(result_.size, at + step) || groundOf(result_, at + step).solid != ground.solid;
      };
      const bool isHome = at == goal && groundOf(result_, at).symbol == ground.symbol && moved == goals_.end();
      return isHome ? -1
                    : squaredDistance(at, goal) + 4 * std::ranges::count_if(compass, isWall) +
                          (groundOf(result_, at).symbol == ground.symbol ? 0 : 50);
    };
    for (int reach = 4; !best && reach < 4 * std::max({area_.size.width, area_.size.height, 2}); reach *= 2) {
      area_.within(Area{goal, {}}.grown(reach)).forEach([&](Point at) {
        if (taken_[at] == 0 && groundOf(result_, at).solid == ground.solid && (!best || rank(at) < rank(*best)))
          best = at;
      });
    }
    return best.value_or(positionOf(entity));
  }

  /// What the level must have as many of as before, and the donor has not brought, is made near its old place.
  void fillVacancies(bool areas) {
    std::map<std::string, std::vector<const Entity*>> models;
    for (const Entity& entity : donor_.entities) models[countedNameOf(entity)].push_back(&entity);
    std::size_t used = 0;
    for (const auto& [name, vacancies] : vacancies_) {
      for (const Entity& entity : vacancies) {
        if (isArea(entity) != areas || models[name].empty()) continue;
        Entity settler = *models[name][used++ % models[name].size()];
        areas ? fitTo(settler, placeOf(entity)) : moveTo(settler, refugeOf(entity));
        if (settler == entity) settler = entity;  // It stays the same object of a map.
        areas ? rehouse(std::move(settler)) : add(std::move(settler));
      }
    }
  }

  void addFixtures() {
    area_.forEach([&](Point at) {
      const auto fixture = fixtures_.find(groundOf(result_, at).symbol);
      if (fixture == fixtures_.end() || taken_[at] != 0) return;
      Entity entity = *fixture->second;
      moveTo(entity, at);
      add(std::move(entity));
    });
  }

  const Level& old_;
  const Level& donor_;
  const Level& result_;
  Area area_;
  Point shift_;
  std::set<std::string> counted_;
  std::set<std::string> unique_;
  /// Whether a unique one stays. The others then keep near their places, so that no start comes to be beside the boss.
  bool hasAnchor_ = false;
  std::map<std::string, const Entity*> fixtures_;  ///< By the symbol of their ground.
  std::map<std::string, std::vector<Entity>> vacancies_;
  std::map<const Entity*, Point> goals_;  ///< For the vacancies that move with their area.
  std::vector<Entity> entities_;
  std::ptrdiff_t firstNew_ = 0;
  Flags taken_;
};

}  // namespace

Area placeOf(const Entity& entity) {
  return {positionOf(entity), {std::max(entity.width, 1), std::max(entity.height, 1)}};
}

bool isWithin(const Entity& entity, const Area& area) {
  const Area place = placeOf(entity);
  return area.holds(place.corner) && area.holds(place.corner + lastPoint(place.size));
}

std::vector<bool> findLinked(const std::vector<Entity>& entities) {
  const auto forEachValue = [&](bool ofIdentities, const auto& visit) {
    for (std::size_t i = 0; i < entities.size(); ++i) {
      for (const auto& [key, property] : entities[i].properties) {
        if (isIdentity(key) != ofIdentities || key == "kind") continue;
        forEachIdentityIn(property, [&](const Identity& value) { visit(i, value); });
      }
    }
  };
  std::map<Identity, std::vector<std::size_t>> bearers;
  forEachValue(true, [&](std::size_t i, const Identity& value) { bearers[value].push_back(i); });
  std::vector<bool> linked(entities.size());
  forEachValue(false, [&](std::size_t i, const Identity& value) {
    const auto found = bearers.find(value);
    if (found == bearers.end() || found->second.size() != 1 || found->second.front() == i) return;
    linked[i] = true;
    linked[found->second.front()] = true;
  });
  return linked;
}

std::vector<Entity> populate(const Level& old, const std::vector<bool>& linked, const Level& donor, const Level& result,
                             const Area& area, Point shift) {
  return Settlers(old, donor, result, area, shift).settle(linked);
}

}  // namespace gridloom::graft
