#pragma once

#include <array>
#include <map>
#include <span>
#include <vector>

#include "generators/layout/bitboard.hpp"
#include "generators/layout/deck.hpp"
#include "generators/layout/site.hpp"
#include "generators/layout/steps.hpp"

namespace gridloom::layout {

/// All the places where the rooms of a step can lie, past what lies on the site now, so that a chain can still close.
/// It misses no place within its window. It does not see the step's rooms and corridors getting in each other's way.
class Outlook {
 public:
  /// For the step's rooms from `first` on, with corridors of up to `longest` cells. The arguments must outlive it.
  Outlook(const Task& task, const Site& site, const Step& step, int first, int longest, Deck& deck, Effort& effort);

  [[nodiscard]] int first() const { return first_; }
  /// The places for one of those rooms as a certain prefab, once the rooms before it lie.
  std::vector<Placement> placements(int index, int prefab);

 private:
  /// For each facing, some cells for sockets that face that way.
  using Doors = std::array<Bitboard, 4>;
  /// Some cells, then the cells from which a row of 2 hits one of them, a row of 3, and so on.
  using Obstacles = std::vector<Bitboard>;
  struct Floor {
    Obstacles covered;
    Obstacles cores;
    Bitboard free;
  };

  [[nodiscard]] int offsetOf(Point step) const { return step.x + step.y * window_.width(); }
  void addWhere(Bitboard& board, const Bitboard& other, Point step);
  [[nodiscard]] Doors noDoors() const {
    return {Bitboard(words_), Bitboard(words_), Bitboard(words_), Bitboard(words_)};
  }
  Floor& floorAt(int z);
  const Bitboard& cornersFor(const Shape& shape, int z);
  /// Where a socket can be to be joined to one of these by the link.
  Doors partnersOf(const Doors& doors, int link);
  Doors partnersOfRoom(int room, int link);
  /// The corners at which one of the shape's sockets is among the doors, and those at which two are.
  std::array<Bitboard, 2> cornersAt(const Doors& doors, const Shape& shape, int room, int link);
  /// Calls `visit(shape, socket, corners)` with the places where the socket is left for the link into the room.
  template <class Visit>
  void forEachEntry(int index, int prefab, Visit visit);

  const Task& task_;
  const Site& site_;
  const Step& step_;
  Effort& effort_;
  int first_;
  int longest_;
  Rectangle window_;  ///< Its outermost cells are obstacles, so that nothing wraps round from one row to the next.
  int words_;
  std::map<int, Floor> floors_;
  std::map<std::pair<const Shape*, int>, Bitboard> corners_;  ///< Only looked up, so their order does not matter.
  std::vector<Doors> onward_;  ///< For each room of a chain, where its door to the next can be.
};

}  // namespace gridloom::layout
