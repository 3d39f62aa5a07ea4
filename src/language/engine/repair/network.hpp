#pragma once

#include <span>
#include <vector>

#include "language/engine/repair/surface.hpp"

namespace gridloom {

/// The spots with these values must hang together: all of them or, if there are ends, those.
struct Connection {
  ValueSet values;
  std::vector<int> ends;
};

/// The pieces into which a connection's spots fall, and what it takes to join them.
class Network {
 public:
  /// The gap between a piece and one that is nearer to the main piece.
  struct Gap {
    /// From a spot of the piece to one of the other. It is only the first if there is no way.
    std::vector<int> spots;
  };

  /// `values` holds the value of each spot, and changes between the calls.
  Network(const Connection& connection, Surface& surface, const std::vector<Value>& values, Watchdog& watchdog);

  [[nodiscard]] const Connection& connection() const { return connection_; }
  [[nodiscard]] bool holds(int spot) const { return connection_.values.contains(values_[spot]); }
  /// Whether no tiles at all could join the spots that must have its values.
  [[nodiscard]] bool isHopeless();

  /// Finds the pieces anew. There are no gaps exactly if the connection holds.
  std::vector<Gap> survey(SideRandom& random);
  /// As far as is known since the survey.
  bool isStillOpen(const Gap& gap);
  /// The spots of the piece, or none if it has more than so many.
  std::vector<int> pieceAt(int spot, std::size_t most);

  /// By how much the number of pieces would grow, at worst, if the spots of the window took the `next` values. Nothing
  /// may change on its rim, nor at the `anchors`.
  int growth(std::span<const int> window, const std::vector<Value>& next, std::span<const int> anchors);
  /// Takes the change that growth() has looked at last.
  void accept(std::span<const int> window);

 private:
  static constexpr int noPiece = -1;
  static constexpr int outside = -2;

  int addPiece(bool isWanted);
  int rootOf(int piece);
  /// Numbers the pieces among the spots that `pieces` has as noPiece, and gives their sizes.
  template <class Spots>
  std::vector<int> label(const Spots& spots, const std::vector<Value>& values, std::vector<int>& pieces);
  /// For each spot the next on the cheapest way to `start`, and for each piece the spot where that way leaves it.
  void findWays(int start, SideRandom& random, std::vector<int>& onward, std::vector<int>& exits);

  const Connection& connection_;
  Surface& surface_;
  const std::vector<Value>& values_;
  Watchdog& watchdog_;
  std::vector<bool> isPossible_;
  std::vector<bool> isEnd_;
  std::vector<int> pieces_;
  std::vector<int> parents_;  ///< Pieces that have been joined since the survey have one root.
  std::vector<bool> isWanted_;
  /// The pieces within a window, before and after a change. Elsewhere they are `outside`.
  std::vector<int> before_;
  std::vector<int> after_;
  std::vector<int> nextPieces_;             ///< For each spot of the last window.
  std::vector<std::pair<int, int>> links_;  ///< A piece after the change, and a root that it touches.
};

}  // namespace gridloom
