#include "generators/coop/request.hpp"

#include <algorithm>
#include <array>

#include "generators/coop/rules.hpp"

namespace gridloom::coop {
namespace {

template <auto member>
std::size_t numberOf(const Board& board) {
  return board.*member;
}

template <auto member>
std::size_t sizeOf(const Board& board) {
  return (board.*member).size();
}

// A square must fit a byte, and the doors and cameras a word. The other limits bound the positions to search.
// clang-format off
constexpr std::array<Quantity, 11> allQuantities{{
    {&Request::rooms, "rooms", {"min_rooms", "3"}, {"max_rooms", "4"}, {1, 9}, numberOf<&Board::rooms>},
    {&Request::doors, "doors", {"min_doors", "0"}, {"max_doors", "8"}, {0, 24}, sizeOf<&Board::doors>},
    {&Request::floorSwitches, "floor switches", {"min_floor_switches", "0"}, {"max_floor_switches", "4"}, {0, 10},
     sizeOf<&Board::floorSwitches>},
    {&Request::crates, "crates", {"min_crates", "0"}, {"max_crates", "1"}, {0, mostCrates}, numberOf<&Board::crates>},
    {&Request::cameras, "cameras", {"min_cameras", "0"}, {"max_cameras", "3"}, {0, 8}, sizeOf<&Board::cameras>},
    {&Request::lasers, "lasers", {"min_lasers", "0"}, {"max_lasers", "1"}, {0, 3}, sizeOf<&Board::lasers>},
    {&Request::mirrors, "mirrors", {"min_mirrors", "0"}, {"max_mirrors", "1"}, {0, 4}, sizeOf<&Board::mirrors>},
    {&Request::sensors, "sensors", {"min_sensors", "0"}, {"max_sensors", "2"}, {0, 6}, sizeOf<&Board::sensors>},
    {&Request::closets, "closets", {"min_closets", "2"}, {"max_closets", "3"}, {1, 9}, sizeOf<&Board::closets>},
    {&Request::steps, "steps of the shortest solution", {"min_steps", "6"}, {"max_steps", "13"}, {0, 100}},
    {&Request::switches, "changes of player", {"min_switches", "1"}, {"max_switches", "100"}, {0, 100}},
}};
// clang-format on

struct Need {
  bool met;
  const char* reason;
};

}  // namespace

std::span<const Quantity> quantities() { return allQuantities; }

std::string objectionTo(const Request& request) {
  for (const Quantity& quantity : quantities()) {
    const auto [least, most] = request.*quantity.range;
    if (least <= most) continue;
    return std::string(quantity.least.name) + " is " + std::to_string(least) + ", which is more than " +
           std::string(quantity.most.name) + ", " + std::to_string(most);
  }
  const auto& [rooms, doors, floorSwitches, crates, cameras, lasers, mirrors, sensors, closets, steps, switches, _] =
      request;
  if (rooms.least > 1 && doors.most < rooms.least) {
    return "every room needs a door, so " + std::to_string(rooms.least) + " rooms need at least as many doors, but " +
           "max_doors is " + std::to_string(doors.most);
  }
  const int mostDoors = rooms.most > 1 && doors.most > 1 ? std::min(doors.most, directions * rooms.most) : 0;
  const int mostLasers = std::min({lasers.most, mirrors.most, sensors.most});
  const int mostMirrors = mostLasers > 0 ? mirrors.most : 0;
  const int mostSensors = mostLasers > 0 ? mostLasers + mostMirrors : 0;
  constexpr int furniturePerRoom = 9;
  for (const Need need : std::initializer_list<Need>{
           {doors.least == 0 || mostDoors > 0,
            "a door must meet a door of another room, so min_doors needs max_rooms and max_doors of 2 or more"},
           {doors.least <= mostDoors, "a wall has one door at most, so min_doors cannot be over 4 times max_rooms"},
           {lasers.least <= mostLasers,
            "every laser needs a mirror and a sensor, so min_lasers cannot be over max_mirrors or max_sensors"},
           {mirrors.least <= mostMirrors,
            "a mirror needs a laser and a sensor, so min_mirrors needs max_lasers and max_sensors of 1 or more"},
           {sensors.least <= mostSensors,
            "a beam needs a mirror, and each mirror gives it one more end, so min_sensors needs a higher max_lasers "
            "or max_mirrors"},
           {closets.least + std::max(mirrors.least, lasers.least) < furniturePerRoom * rooms.most,
            "a room holds 9 of the safe, closets and mirrors at most, so these need a higher max_rooms"},
           {mostDoors + cameras.most > 0, "without a door or a camera, nothing stops one player from doing it all"},
           {floorSwitches.most + mostSensors > 0,
            "without a floor switch or a sensor, one player cannot help the other"},
           {steps.most >= fewestSteps, "helping, finding the key and opening the safe need max_steps of 3 or more"},
           {switches.most > 0, "both players must act, so max_switches cannot be 0"},
           {switches.least < steps.most,
            "the player can change only between two steps, so min_switches must be less than max_steps"}}) {
    if (!need.met) return need.reason;
  }
  return "";
}

}  // namespace gridloom::coop
