#include "generators/coop/arrangement.hpp"

#include <algorithm>
#include <utility>

namespace gridloom::coop {
namespace {

/// From one room to the next: the floor, two walls and a gap.
constexpr int pitch = walledSide + 1;

}  // namespace

Size Arrangement::sizeFor(int rooms) {
  int columns = 1;
  while (columns * columns < rooms) ++columns;
  return {columns * pitch - 1, (rooms + columns - 1) / columns * pitch - 1};
}

Arrangement::Arrangement(const Board& board, Size grid) {
  const Size size = sizeFor(board.rooms);
  const Point margin{(grid.width - size.width) / 2, (grid.height - size.height) / 2};
  std::vector<Place> choices;
  forEachPoint({size.width / pitch + 1, size.height / pitch + 1, directions}, [&](Point choice) {
    choices.push_back({margin + Point{choice.x * pitch, choice.y * pitch}, choice.z});
  });
  std::vector<Place> best;
  int mostFacing = -1;
  for (const Place first : choices) {
    places_ = {first};
    while (std::ssize(places_) < board.rooms) placeNextRoom(board, choices);
    if (const int facing = facingDoors(board); facing > mostFacing) {
      mostFacing = facing;
      best = places_;
    }
  }
  places_ = std::move(best);
}

void Arrangement::placeNextRoom(const Board& board, const std::vector<Place>& choices) {
  const auto merit = [&](Place place) {
    if (std::ranges::count(places_, place.corner, &Place::corner) > 0) return -1;
    places_.push_back(place);
    const int facing = facingDoors(board);
    places_.pop_back();
    return facing;
  };
  places_.push_back(*std::ranges::max_element(choices, {}, merit));
}

int Arrangement::facingDoors(const Board& board) const {
  std::vector<Point> doorsteps;
  int facing = 0;
  for (const Door& door : board.doors) {
    if (door.spot.room >= std::ssize(places_)) continue;
    const Point outside = pointOf(door.spot) + offsetOf(turned(door.spot.room, door.spot.side));
    facing += static_cast<int>(std::ranges::count(doorsteps, outside));
    doorsteps.push_back(outside);
  }
  return facing;
}

Point Arrangement::pointOf(Square square) const {
  const Place place = places_[roomOf(square)];
  Point inRoom{columnOf(square) + 1, rowOf(square) + 1};
  for (int quarter = 0; quarter < place.quarters; ++quarter) inRoom = {walledSide - 1 - inRoom.y, inRoom.x};
  return place.corner + inRoom;
}

Point Arrangement::pointOf(WallSpot spot) const {
  return pointOf(spot.front()) + offsetOf(turned(spot.room, spot.side));
}

}  // namespace gridloom::coop
