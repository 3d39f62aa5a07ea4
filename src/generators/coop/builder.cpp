#include "generators/coop/builder.hpp"

#include <algorithm>

namespace gridloom::coop {

void Builder::add(Range Request::*things) {
  if (things == &Request::rooms) {
    addDoorTo(board_.rooms, board_.rooms);
    ++board_.rooms;
  } else if (things == &Request::doors) {
    addDoorTo(below(board_.rooms), board_.rooms);
  } else if (things == &Request::floorSwitches) {
    const int circuit = circuitForTrigger();
    board_.floorSwitches.push_back({anySquare(), circuit});
  } else if (things == &Request::crates) {
    ++board_.crates;
  } else if (things == &Request::cameras) {
    addCamera(circuitForGate());
  } else if (things == &Request::closets) {
    board_.closets.push_back(squareByWall());
  } else {
    // A beam may have no free end left for a sensor, or no room for a mirror.
    const bool newLaser = things == &Request::lasers || board_.lasers.empty() || oneIn(4);
    if (newLaser) board_.lasers.push_back(spotIn(below(board_.rooms)));
    if (newLaser || things == &Request::mirrors || oneIn(2)) addMirror();
    if (newLaser || things == &Request::sensors || oneIn(2)) addSensor();
  }
}

void Builder::rearrange() {
  const int choice = below(8);
  if (choice == 0) {
    board_.safe = squareByWall();
  } else if (choice == 1) {
    board_.closets[0] = squareByWall();
  } else if (choice <= 3 && !board_.floorSwitches.empty()) {
    const Square square = anySquare();
    anyOf(board_.floorSwitches).square = square;
  } else if (choice == 4 && !board_.floorSwitches.empty()) {
    const int circuit = circuitForTrigger();
    anyOf(board_.floorSwitches).circuit = circuit;
  } else if (choice == 5 && !board_.cameras.empty()) {
    const auto camera = board_.cameras.begin() + below(board_.cameras.size());
    const int circuit = camera->gate.circuit.value_or(0);
    board_.cameras.erase(camera);
    addCamera(circuit);
  } else if (!board_.doors.empty()) {
    const int circuit = circuitForGate();
    lockDoor(anyOf(board_.doors), circuit);
  }
}

Square Builder::squareByWall() { return spotIn(below(board_.rooms)).front(); }

WallSpot Builder::spotIn(int room) { return {room, static_cast<Direction>(below(directions)), below(roomSide)}; }

Beam Builder::anyBeam() {
  const int setting = below(board_.mirrorSettings());
  return traceBeam(board_, oneIn(2) ? board_.lasers.back() : anyOf(board_.lasers), setting);
}

/// It meets an old door, or a new one in one of the first `otherRooms` rooms.
void Builder::addDoorTo(int room, int otherRooms) {
  const bool pair = board_.doors.empty() || !oneIn(3);
  if (pair) board_.doors.push_back({spotIn(below(otherRooms))});
  WallSpot spot = spotIn(room);
  spot.position = roomSide - 1 - (pair ? board_.doors.back() : anyOf(board_.doors)).spot.position;
  board_.doors.push_back({spot});
}

void Builder::addCamera(int circuit) {
  const WallSpot spot = spotIn(below(board_.rooms));
  const int depth = 2 + below(roomSide - 1);
  const int reach = depth == roomSide ? 0 : 1 + below(2);  // To either side.
  Square deepest = WallSpot{spot.room, spot.side, std::min(spot.position + reach, roomSide - 1)}.front();
  for (int row = 1; row < depth; ++row) deepest = neighbour(deepest, opposite(spot.side));
  const Square nearest = WallSpot{spot.room, spot.side, std::max(spot.position - reach, 0)}.front();
  const auto [left, right] = std::minmax({columnOf(nearest), columnOf(deepest)});
  const auto [top, bottom] = std::minmax({rowOf(nearest), rowOf(deepest)});
  const Zone zone{squareAt(spot.room, left, top), squareAt(spot.room, right, bottom)};
  board_.cameras.push_back({spot, zone, {circuit, !oneIn(6)}});
  // Left to chance, a zone would seldom guard anything.
  const int guarded = below(4);
  if (guarded == 0) board_.safe = spot.front();
  if (guarded == 1) board_.closets[0] = spot.front();
  if (guarded == 2 && !board_.floorSwitches.empty()) anyOf(board_.floorSwitches).square = spot.front();
}

void Builder::addMirror() {
  Beam beam = anyBeam();
  board_.mirrors.push_back(anyOf(beam.rays).square);
}

void Builder::addSensor() {
  const int circuit = circuitForTrigger();
  board_.sensors.push_back({anyBeam().end, circuit});
}

void Builder::lockDoor(Door& door, int circuit) { door.gate = {circuit, !oneIn(5)}; }

int Builder::circuitForTrigger() {
  if (board_.circuits > 0 && oneIn(3)) return below(board_.circuits);
  if (board_.doors.empty() || oneIn(3)) {
    addCamera(board_.circuits);
  } else {
    lockDoor(anyOf(board_.doors), board_.circuits);
  }
  return board_.circuits++;
}

int Builder::circuitForGate() {
  if (board_.circuits > 0 && !oneIn(3)) return below(board_.circuits);
  board_.floorSwitches.push_back({anySquare(), board_.circuits});
  return board_.circuits++;
}

}  // namespace gridloom::coop
