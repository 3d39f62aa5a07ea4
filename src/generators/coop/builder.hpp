#pragma once

#include <vector>

#include "core/grid/side_random.hpp"
#include "generators/coop/board.hpp"
#include "generators/coop/request.hpp"

namespace gridloom::coop {

/// Makes random changes to a board, without looking at what is there. Many leave it badly built.
class Builder {
 public:
  Builder(Board& board, SideRandom& random) : board_(board), random_(random) {}

  /// Adds one of the things that the range counts, with whatever it needs to work.
  void add(Range Request::*things);
  /// Moves or rewires something.
  void rearrange();
  Square squareByWall();

 private:
  int below(std::size_t bound) { return static_cast<int>(random_.below(bound)); }
  bool oneIn(int cases) { return below(cases) == 0; }
  template <class Item>
  Item& anyOf(std::vector<Item>& items) {
    return items[below(items.size())];
  }
  Square anySquare() { return below(board_.rooms * roomArea); }
  WallSpot spotIn(int room);
  Beam anyBeam();

  void addDoorTo(int room, int otherRooms);
  void addCamera(int circuit);
  void addMirror();
  void addSensor();
  void lockDoor(Door& door, int circuit);
  /// An old circuit, or a new one that has all but a floor switch or sensor.
  int circuitForTrigger();
  /// An old circuit, or a new one that has all but a door or camera.
  int circuitForGate();

  Board& board_;
  SideRandom& random_;
};

}  // namespace gridloom::coop
