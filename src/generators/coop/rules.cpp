#include "generators/coop/rules.hpp"

namespace gridloom::coop {

Rules::Rules(const Board& board) : board_(board), invertedByLight_(board.mirrorSettings()) {
  for (const Square square : board.furniture()) facts_[square].furnished = true;
  for (const Door& door : board.doors) facts_[door.spot.front()].beforeDoor = true;
  ways_.reserve(squareCount() * directions);
  for (int square = 0; square < squareCount(); ++square) addWaysFrom(square);
  wire();
}

void Rules::addWaysFrom(Square square) {
  Facts& facts = facts_[square];
  facts.firstWay = ways_.size();
  for (const Direction direction : {north, east, south, west}) {
    const Square next = neighbour(square, direction);
    if (next != nowhere && isFloor(next)) ways_.push_back({next, direction, direction});
  }
  for (std::size_t exit = 0; facts.beforeDoor && exit < board_.doors.size(); ++exit) {
    const WallSpot from = board_.doors[exit].spot;
    for (std::size_t entry = 0; from.front() == square && entry < board_.doors.size(); ++entry) {
      const WallSpot to = board_.doors[entry].spot;
      if (from.meets(to)) ways_.push_back({to.front(), from.side, opposite(to.side), doorBit(exit) | doorBit(entry)});
    }
  }
  facts.wayCount = ways_.size() - facts.firstWay;
}

void Rules::wire() {
  std::vector<Gates> gatesOf(board_.circuits);
  const auto connect = [&](const Gate& gate, Gates bit) {
    if (gate.circuit) gatesOf[*gate.circuit] |= bit;
    if (gate.blocks) blockingAtRest_ |= bit;
  };
  for (std::size_t door = 0; door < board_.doors.size(); ++door) connect(board_.doors[door].gate, doorBit(door));
  for (std::size_t camera = 0; camera < board_.cameras.size(); ++camera) {
    connect(board_.cameras[camera].gate, cameraBit(camera));
    for (const Square square : board_.cameras[camera].zone.squares()) facts_[square].camera = cameraBit(camera);
  }
  for (const auto [square, circuit] : board_.floorSwitches) facts_[square].inverts = gatesOf[circuit];
  for (int setting = 0; setting < board_.mirrorSettings(); ++setting) {
    for (const WallSpot laser : board_.lasers) {
      const auto lit = std::ranges::find(board_.sensors, traceBeam(board_, laser, setting).end, &Sensor::spot);
      if (lit != board_.sensors.end()) invertedByLight_[setting] |= gatesOf[lit->circuit];
    }
  }
}

}  // namespace gridloom::coop
