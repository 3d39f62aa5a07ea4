#include "generators/coop/board.hpp"

#include <algorithm>
#include <array>

namespace gridloom::coop {
namespace {

constexpr int lastInRoom = roomSide - 1;

WallSpot wallBeside(Square square, Direction side) {
  const std::array positions{columnOf(square), rowOf(square), lastInRoom - columnOf(square),
                             lastInRoom - rowOf(square)};
  return {roomOf(square), side, positions[side]};
}

Direction reflected(Direction heading, bool backslash) {
  constexpr std::array offSlash{east, north, west, south};
  return backslash ? opposite(offSlash[heading]) : offSlash[heading];
}

}  // namespace

Square neighbour(Square square, Direction direction) {
  const int x = columnOf(square) + offsetOf(direction).x;
  const int y = rowOf(square) + offsetOf(direction).y;
  return std::min(x, y) < 0 || std::max(x, y) > lastInRoom ? nowhere : squareAt(roomOf(square), x, y);
}

Square WallSpot::front() const {
  const std::array columns{position, lastInRoom, lastInRoom - position, 0};
  const std::array rows{0, position, lastInRoom, lastInRoom - position};
  return squareAt(room, columns[side], rows[side]);
}

std::vector<Square> Zone::squares() const {
  std::vector<Square> all;
  for (int y = rowOf(first); y <= rowOf(last); ++y) {
    for (int x = columnOf(first); x <= columnOf(last); ++x) all.push_back(squareAt(roomOf(first), x, y));
  }
  return all;
}

std::vector<Square> Board::furniture() const {
  std::vector<Square> all = closets;
  all.insert(all.end(), mirrors.begin(), mirrors.end());
  all.push_back(safe);
  return all;
}

// Light that comes from a wall cannot enter a loop, since its path can be retraced.
Beam traceBeam(const Board& board, WallSpot laser, int mirrorSetting) {
  Beam beam;
  Direction heading = opposite(laser.side);
  for (Square square = laser.front(); square != nowhere; square = neighbour(square, heading)) {
    beam.rays.push_back({square, heading});
    if (const auto mirror = std::ranges::find(board.mirrors, square); mirror != board.mirrors.end()) {
      heading = reflected(heading, (mirrorSetting >> (mirror - board.mirrors.begin()) & 1) != 0);
    }
  }
  beam.end = wallBeside(beam.rays.back().square, heading);
  return beam;
}

}  // namespace gridloom::coop
