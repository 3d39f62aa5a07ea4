#include "generators/coop/inspection.hpp"

#include <algorithm>
#include <bitset>

namespace gridloom::coop {
namespace {

/// Notes whether any place has been claimed twice.
struct Claims {
  void add(int place) {
    clash = clash || taken[place];
    taken.set(place);
  }

  std::bitset<nowhere> taken;
  bool clash = false;
};

int wallOf(WallSpot spot) { return spot.room * directions + spot.side; }
int placeOf(WallSpot spot) { return wallOf(spot) * roomSide + spot.position; }

bool wallsAreSound(const Board& board) {
  Claims spots;
  Claims walls;
  for (const Door& door : board.doors) {
    if (std::ranges::none_of(board.doors, [&](const Door& other) { return door.spot.meets(other.spot); })) return false;
    spots.add(placeOf(door.spot));
    walls.add(wallOf(door.spot));
  }
  for (const Camera& camera : board.cameras) spots.add(placeOf(camera.spot));
  for (const Sensor& sensor : board.sensors) spots.add(placeOf(sensor.spot));
  for (const WallSpot laser : board.lasers) spots.add(placeOf(laser));
  return !spots.clash && !walls.clash;
}

/// Whether no two of them overlap or touch, even at a corner.
bool lieApart(const std::vector<Zone>& zones) {
  return std::ranges::all_of(zones, [&](Zone one) {
    const auto touches = [&](Zone other) {
      const int across =
          std::max(columnOf(one.first) - columnOf(other.last), columnOf(other.first) - columnOf(one.last));
      const int down = std::max(rowOf(one.first) - rowOf(other.last), rowOf(other.first) - rowOf(one.last));
      return roomOf(one.first) == roomOf(other.first) && std::max(across, down) <= 1;
    };
    return std::ranges::count_if(zones, touches) == 1;
  });
}

/// Zones that lie apart can be told apart in a picture.
bool zonesAreSound(const Board& board) {
  Claims squares;
  std::vector<Zone> zones;
  for (const Door& door : board.doors) squares.add(door.spot.front());
  for (const Camera& camera : board.cameras) {
    for (const Square square : zones.emplace_back(camera.zone).squares()) squares.add(square);
  }
  return !squares.clash && lieApart(zones);
}

/// Furniture that lies apart cannot cut a room in two.
bool floorIsSound(const Board& board) {
  Claims squares;
  std::vector<Zone> furniture;
  for (const Door& door : board.doors) squares.add(door.spot.front());
  for (const FloorSwitch& floorSwitch : board.floorSwitches) squares.add(floorSwitch.square);
  for (const Square square : board.furniture()) {
    squares.add(square);
    furniture.push_back({square, square});
  }
  return !squares.clash && lieApart(furniture);
}

/// A beam crosses no closet, safe or floor switch, ends on no door or camera, and shows at both its ends.
bool isClear(const Board& board, const Beam& beam) {
  const auto isTaken = [&](Beam::Ray ray) {
    return ray.square == board.safe || std::ranges::count(board.closets, ray.square) > 0 ||
           std::ranges::count(board.floorSwitches, ray.square, &FloorSwitch::square) > 0;
  };
  const auto isAtAnEnd = [&](Square mirror) {
    return mirror == beam.rays.front().square || mirror == beam.rays.back().square;
  };
  return std::ranges::none_of(beam.rays, isTaken) && std::ranges::none_of(board.mirrors, isAtAnEnd) &&
         std::ranges::count(board.doors, beam.end, &Door::spot) == 0 &&
         std::ranges::count(board.cameras, beam.end, &Camera::spot) == 0;
}

/// Every laser, mirror and sensor has a part in some beam from a laser, by a mirror, to a sensor.
bool opticsAreSound(const Board& board) {
  Claims squares;
  Claims ends;
  for (const WallSpot laser : board.lasers) {
    bool useful = false;
    for (int setting = 0; setting < board.mirrorSettings(); ++setting) {
      const Beam beam = traceBeam(board, laser, setting);
      const auto isTurned = [&](Beam::Ray ray) { return std::ranges::count(board.mirrors, ray.square) > 0; };
      if (!isClear(board, beam) || std::ranges::none_of(beam.rays, isTurned)) return false;
      if (std::ranges::count(board.sensors, beam.end, &Sensor::spot) == 0) continue;
      useful = true;
      ends.add(placeOf(beam.end));
      for (const Beam::Ray ray : beam.rays) squares.add(ray.square);
    }
    if (!useful) return false;
  }
  return std::ranges::all_of(board.mirrors, [&](Square mirror) { return squares.taken[mirror]; }) &&
         std::ranges::all_of(board.sensors, [&](const Sensor& sensor) { return ends.taken[placeOf(sensor.spot)]; });
}

bool circuitsAreSound(const Board& board) {
  for (int circuit = 0; circuit < board.circuits; ++circuit) {
    const auto triggers = [&](const auto& trigger) { return trigger.circuit == circuit; };
    const auto obeys = [&](const auto& thing) { return thing.gate.circuit == circuit; };
    using std::ranges::none_of;
    if (none_of(board.floorSwitches, triggers) && none_of(board.sensors, triggers)) return false;
    if (none_of(board.doors, obeys) && none_of(board.cameras, obeys)) return false;
  }
  return board.circuits <= mostCircuits;
}

}  // namespace

bool isWellBuilt(const Board& board) {
  return circuitsAreSound(board) && wallsAreSound(board) && floorIsSound(board) && zonesAreSound(board) &&
         opticsAreSound(board);
}

}  // namespace gridloom::coop
