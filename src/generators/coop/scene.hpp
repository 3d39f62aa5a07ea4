// A puzzle in the terms of a level: cells, entities and a solution in the grid's coordinates.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "generators/coop/arrangement.hpp"
#include "generators/coop/generator.hpp"
#include "gridloom/level.hpp"

namespace gridloom::coop {

enum class Ground : std::uint8_t { wall, floor, furniture, open, shut, zone, watched };

/// An instant of play.
struct Shot {
  Position position;
  int player = 0;                   ///< Which one the mover is.
  std::optional<WallSpot> doorway;  ///< Where the mover is shown on its way between two rooms.
};

class Scene {
 public:
  Scene(Puzzle puzzle, Size grid);
  Scene(const Scene&) = delete;
  Scene& operator=(const Scene&) = delete;

  /// The start, each move and action of the solution, and the start again.
  [[nodiscard]] std::vector<Shot> shots() const;
  /// A cell may be painted more than once.
  void paint(const Shot& shot, const std::function<void(Point, Ground)>& put) const;
  /// Those that lie on top come last.
  [[nodiscard]] std::vector<Entity> entities(const Shot& shot) const;
  [[nodiscard]] Properties meta() const;

 private:
  template <class Place>
  Entity entityAt(const char* type, Place place, Properties properties = {}) const;
  [[nodiscard]] Property angleOf(int room, Direction direction) const;
  [[nodiscard]] Property pairOf(Square square) const;
  [[nodiscard]] Property describe(const Step& step) const;
  [[nodiscard]] Property describe(Zone zone) const;
  void addCircuits(const Position& position, std::vector<Entity>& entities) const;
  void addOptics(const Position& position, std::vector<Entity>& entities) const;
  void addPieces(const Shot& shot, std::vector<Entity>& entities) const;

  Puzzle puzzle_;
  const Board& board_ = puzzle_.board;
  Rules rules_{board_};
  Arrangement arrangement_;
};

}  // namespace gridloom::coop
