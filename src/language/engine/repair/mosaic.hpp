// Wave function collapse that repairs a contradiction where it arises, instead of starting again.
//
// When a cell has no tile left, the choices round it are taken back and made anew. The square that is taken back grows
// for as long as the work comes to a halt at the same point. Some faults, such as the loose end of a line, can only be
// moved until they meet their opposite; so both the choices and the repairs work towards one end, which keeps the
// undecided cells in one lump that takes such faults in. A finished mosaic can be opened again in any part, with
// more demands on that part, which is how constraints are met. tests/e2e/test_wfc.py checks the results.
#pragma once

#include <optional>
#include <queue>
#include <span>
#include <vector>

#include "core/grid/geometry.hpp"
#include "language/engine/repair/tile_sets.hpp"

namespace gridloom {

/// A box of cells, from its first to its last. It may reach over the edges.
struct Patch {
  Point first;
  Point last;

  [[nodiscard]] Patch widened(int margin) const {
    return {first - Point{margin, margin, margin}, last + Point{margin, margin, margin}};
  }
  [[nodiscard]] Patch with(Point at) const {
    return {{std::min(first.x, at.x), std::min(first.y, at.y), std::min(first.z, at.z)},
            {std::max(last.x, at.x), std::max(last.y, at.y), std::max(last.z, at.z)}};
  }
};

/// Cells are numbered in scan order.
class Mosaic {
 public:
  /// What each cell takes, besides the sets.
  static constexpr std::size_t bytesPerCell = 96;

  Mosaic(Size size, bool wraps, const TileRelation& relation, std::span<const double> weights, Watchdog& watchdog);

  [[nodiscard]] Size size() const { return size_; }
  [[nodiscard]] std::vector<int> cellsIn(Patch patch) const;

  /// Before start(): leaves the cell only these tiles, for good.
  void restrict(int cell, std::span<const Word> tiles);
  /// Propagates the restrictions. Returns a cell that they leave no tile, if there is one.
  std::optional<int> start();
  /// Whether the restrictions leave the cell one of these tiles.
  [[nodiscard]] bool couldHold(int cell, std::span<const Word> tiles) const {
    return sets_.meets(started_[cell], tiles);
  }

  /// Takes back the tiles of some cells. The first call must open all.
  void open(std::vector<int> cells);
  [[nodiscard]] bool canHold(int cell, std::span<const Word> tiles) const { return sets_.meets(cells_[cell], tiles); }
  /// Leaves an open cell only these tiles, unless that is a contradiction.
  bool require(int cell, std::span<const Word> tiles);
  /// Gives each open cell a tile: if `loyal`, its old one where that fits. It gives up once it has taken back
  /// `patience` times as many cells as are open.
  bool fill(SideRandom& random, bool loyal, int patience);
  /// Puts back what the open cells held.
  void revert();

  /// After a fill.
  [[nodiscard]] int tileOf(int cell) const { return TileSets::tileIn(cells_[cell]); }

 private:
  using Id = TileSets::Id;
  static constexpr int noCell = -1;

  /// A halt that the work has not yet got past, in numbers of undecided cells.
  struct Halt {
    int reached = 0;
    int thrownBackTo = 0;
    int repairs = 0;
  };

  void assign(int cell, Id set);
  void enqueue(int cell);
  /// Returns a cell that has no tile left, or noCell.
  int propagate();
  /// It changes nothing if that leads to a contradiction.
  bool narrow(int cell, Id set);
  /// Gives the cells these sets, as far as their neighbours allow.
  void reset(std::span<const int> cells, const std::vector<Id>& sets);
  void offer(int cell);
  int nextCell();
  bool decide(int cell, SideRandom& random);
  /// Returns the number of cells that it took back.
  std::size_t repairRound(int cell);

  Size size_;
  bool wraps_;
  Point end_;  ///< Where the last cells are decided.
  std::size_t sides_;
  Watchdog& watchdog_;
  TileSets sets_;
  std::vector<int> neighbours_;
  std::vector<int> lateness_;
  std::vector<Id> cells_;
  std::vector<Id> started_;   ///< What the restrictions leave.
  std::vector<Id> required_;  ///< What was left when the fill began. A repair goes back to this.
  std::vector<Id> favourites_;
  std::vector<std::uint8_t> isChosen_;  ///< Not just forced by others.
  std::vector<std::uint8_t> isQueued_;
  std::vector<int> open_;
  std::vector<Id> beforeOpening_;
  std::vector<int> queue_;
  std::vector<std::pair<int, Id>> trail_;
  std::priority_queue<std::uint64_t, std::vector<std::uint64_t>, std::greater<>> waiting_;
  std::vector<Halt> halts_;
  int undecided_ = 0;
  /// A cell with more tiles than this is not propagated. It would rule out little, and that over a long way.
  int mostTelling_ = INT32_MAX;
};

}  // namespace gridloom
