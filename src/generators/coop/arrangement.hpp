#pragma once

#include <vector>

#include "core/grid/geometry.hpp"
#include "generators/coop/board.hpp"

namespace gridloom::coop {

/// Where the rooms lie in a grid. That is nothing to the puzzle, since players move them as they like. But a picture is
/// easier to read if doors that meet face each other, so the rooms are turned and placed to that end.
class Arrangement {
 public:
  static Size sizeFor(int rooms);

  /// The rooms go in the middle of the grid, which must be at least as big as sizeFor() says.
  Arrangement(const Board& board, Size grid);

  /// The top left of the room's walls.
  [[nodiscard]] Point cornerOf(int room) const { return places_[room].corner; }
  [[nodiscard]] Point pointOf(Square square) const;
  [[nodiscard]] Point pointOf(WallSpot spot) const;
  [[nodiscard]] Direction turned(int room, Direction direction) const {
    return static_cast<Direction>((direction + places_[room].quarters) % directions);
  }

 private:
  struct Place {
    Point corner;
    int quarters = 0;  ///< Of a circle, clockwise.
  };

  /// Among the rooms that have a place.
  [[nodiscard]] int facingDoors(const Board& board) const;
  void placeNextRoom(const Board& board, const std::vector<Place>& choices);

  std::vector<Place> places_;
};

}  // namespace gridloom::coop
