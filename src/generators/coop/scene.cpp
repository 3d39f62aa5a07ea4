#include "generators/coop/scene.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

namespace gridloom::coop {
namespace {

constexpr std::array<const char*, mostCircuits> circuitColors{"#ff8c1a", "#22c55e", "#3d8bff", "#f049d8",
                                                              "#f5e327", "#22e0e0", "#9a5cff", "#ffb3a7"};
constexpr std::array playerColors{"#ffffff", "#23263a"};
constexpr const char* unwiredColor = "#7c8499";
constexpr std::array actionNames{"walk", "haul", "turn", "search", "open"};

Property number(int value) { return {static_cast<double>(value)}; }
Property text(const char* value) { return {std::string(value)}; }

Properties wired(std::optional<int> circuit, Properties properties = {}) {
  if (circuit) properties["circuit"] = number(*circuit + 1);
  properties["color"] = text(circuit ? circuitColors[*circuit] : unwiredColor);
  return properties;
}

}  // namespace

Scene::Scene(Puzzle puzzle, Size grid) : puzzle_(std::move(puzzle)), arrangement_(board_, grid) {}

std::vector<Shot> Scene::shots() const {
  const auto doorAt = [&](Square front) {
    return std::ranges::find(board_.doors, front, [](const Door& door) { return door.spot.front(); })->spot;
  };
  std::vector<Shot> shots{{puzzle_.start}};
  for (const Step& step : puzzle_.solution) {
    for (std::size_t move = 1; move < step.path.size(); ++move) {
      const Position& from = step.path[move - 1];
      const Position& to = step.path[move];
      if (roomOf(from.mover) != roomOf(to.mover)) {
        shots.push_back({from, step.player, doorAt(from.mover)});
        shots.push_back({to, step.player, doorAt(to.mover)});
      }
      shots.push_back({to, step.player});
    }
    if (step.furniture != nowhere) shots.push_back({step.end, step.player});
  }
  shots.push_back({puzzle_.start});
  return shots;
}

void Scene::paint(const Shot& shot, const std::function<void(Point, Ground)>& put) const {
  const Gates blocking = rules_.blocking(shot.position);
  for (int room = 0; room < board_.rooms; ++room) {
    forEachPoint({walledSide, walledSide}, [&](Point at) { put(arrangement_.cornerOf(room) + at, Ground::wall); });
  }
  for (int square = 0; square < rules_.squareCount(); ++square) {
    const Gates camera = rules_.cameraOver(square);
    const Ground floor = camera == 0 ? Ground::floor : (camera & blocking) == 0 ? Ground::zone : Ground::watched;
    put(arrangement_.pointOf(square), rules_.isFloor(square) ? floor : Ground::furniture);
  }
  for (std::size_t door = 0; door < board_.doors.size(); ++door) {
    put(arrangement_.pointOf(board_.doors[door].spot),
        (blocking & Rules::doorBit(door)) == 0 ? Ground::open : Ground::shut);
  }
}

template <class Place>
Entity Scene::entityAt(const char* type, Place place, Properties properties) const {
  const Point at = arrangement_.pointOf(place);
  return {.type = type, .x = at.x, .y = at.y, .properties = std::move(properties)};
}

/// In degrees, clockwise from east.
Property Scene::angleOf(int room, Direction direction) const {
  return number((arrangement_.turned(room, direction) + directions - east) % directions * 90);
}

std::vector<Entity> Scene::entities(const Shot& shot) const {
  std::vector<Entity> entities;
  for (int room = 0; room < board_.rooms; ++room) {
    const Point corner = arrangement_.cornerOf(room);
    entities.push_back({.type = "room", .x = corner.x, .y = corner.y, .width = walledSide, .height = walledSide});
  }
  addCircuits(shot.position, entities);
  addOptics(shot.position, entities);
  for (const Square closet : board_.closets) {
    const bool searched = closet == board_.closets[0] && shot.position.key != Key::inCloset;
    entities.push_back(entityAt("closet", closet, {{"open", {searched}}}));
  }
  entities.push_back(entityAt("safe", board_.safe, {{"open", {shot.position.key == Key::inSafe}}}));
  addPieces(shot, entities);
  return entities;
}

void Scene::addCircuits(const Position& position, std::vector<Entity>& entities) const {
  const Gates blocking = rules_.blocking(position);
  for (std::size_t index = 0; index < board_.doors.size(); ++index) {
    const auto& [spot, gate] = board_.doors[index];
    const bool open = (blocking & Rules::doorBit(index)) == 0;
    entities.push_back(
        entityAt("door", spot, wired(gate.circuit, {{"position", number(spot.position)}, {"open", {open}}})));
  }
  for (std::size_t index = 0; index < board_.cameras.size(); ++index) {
    const auto& [spot, zone, gate] = board_.cameras[index];
    const Properties state{{"angle", angleOf(spot.room, opposite(spot.side))},
                           {"zone", describe(zone)},
                           {"on", {(blocking & rules_.cameraBit(index)) != 0}}};
    entities.push_back(entityAt("camera", spot, wired(gate.circuit, state)));
  }
  for (const auto [square, circuit] : board_.floorSwitches) {
    entities.push_back(entityAt("floor_switch", square, wired(circuit)));
  }
  for (const auto [spot, circuit] : board_.sensors) entities.push_back(entityAt("sensor", spot, wired(circuit)));
}

void Scene::addOptics(const Position& position, std::vector<Entity>& entities) const {
  for (const WallSpot laser : board_.lasers) {
    entities.push_back(entityAt("laser", laser, {{"angle", angleOf(laser.room, opposite(laser.side))}}));
    for (const auto [square, heading] : traceBeam(board_, laser, position.mirrorSetting).rays) {
      if (rules_.isFloor(square))
        entities.push_back(entityAt("beam", square, {{"angle", angleOf(laser.room, heading)}}));
    }
  }
  for (std::size_t mirror = 0; mirror < board_.mirrors.size(); ++mirror) {
    const Square square = board_.mirrors[mirror];
    const int quarterTurns = (position.mirrorSetting >> mirror) + arrangement_.turned(roomOf(square), north);
    entities.push_back(entityAt("mirror", square, {{"angle", number(quarterTurns % 2 == 0 ? 135 : 45)}}));
  }
}

void Scene::addPieces(const Shot& shot, std::vector<Entity>& entities) const {
  const Position& position = shot.position;
  for (int crate = 0; crate < board_.crates; ++crate) entities.push_back(entityAt("crate", position.crates[crate]));
  const auto onMover = [&](const char* type) {
    return shot.doorway ? entityAt(type, *shot.doorway) : entityAt(type, position.mover);
  };
  for (int player = 0; player < 2; ++player) {
    entities.push_back(player == shot.player ? onMover("player") : entityAt("player", position.waiter));
    entities.back().properties = {{"player", number(player + 1)}, {"color", text(playerColors[player])}};
  }
  const std::array keyPlaces{board_.closets[0], position.mover, position.waiter, board_.safe};
  const Square keyPlace = keyPlaces[static_cast<int>(position.key)];
  entities.push_back(keyPlace == position.mover ? onMover("key") : entityAt("key", keyPlace));
  entities.back().properties["radius"] = {0.4};  // So that what holds it still shows.
}

Properties Scene::meta() const {
  std::vector<Property> steps;
  for (const Step& step : puzzle_.solution) steps.push_back(describe(step));
  return {{"solution", {std::move(steps)}}, {"switches", number(switchesIn(puzzle_.solution))}};
}

Property Scene::pairOf(Square square) const {
  const Point at = arrangement_.pointOf(square);
  return {std::vector{number(at.x), number(at.y)}};
}

Property Scene::describe(const Step& step) const {
  std::vector<Property> moves;
  for (std::size_t index = 1; index < step.path.size(); ++index) {
    const Position& to = step.path[index];
    Properties move{{"to", pairOf(to.mover)}};
    for (int crate = 0; crate < board_.crates; ++crate) {
      if (to.crates[crate] != step.path[index - 1].crates[crate]) move["crate"] = pairOf(to.crates[crate]);
    }
    moves.push_back({std::move(move)});
  }
  Properties described{{"player", number(step.player + 1)},
                       {"action", text(actionNames[static_cast<int>(step.action)])},
                       {"moves", {std::move(moves)}}};
  if (step.furniture != nowhere) described["target"] = pairOf(step.furniture);
  return {std::move(described)};
}

Property Scene::describe(Zone zone) const {
  const Point one = arrangement_.pointOf(zone.first);
  const Point other = arrangement_.pointOf(zone.last);
  return {Properties{{"x", number(std::min(one.x, other.x))},
                     {"y", number(std::min(one.y, other.y))},
                     {"width", number(std::abs(one.x - other.x) + 1)},
                     {"height", number(std::abs(one.y - other.y) + 1)}}};
}

}  // namespace gridloom::coop
