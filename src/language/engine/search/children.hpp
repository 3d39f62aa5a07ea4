#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "language/engine/search/puzzle.hpp"

namespace gridloom {

/// What is known of a board without reading it. Both are sums over its cells, so a move just adds its own change.
struct BoardSums {
  std::int64_t backward = 0;  ///< The backward estimate.
  std::uint32_t hash = 0;

  BoardSums operator+(BoardSums other) const { return {backward + other.backward, hash + other.hash}; }
};

/// Lists the boards that one move leads to, in the order that the language fixes. It leaves out those with a cell
/// from which the goal cannot be reached, since a search skips them.
class ChildMaker {
 public:
  /// Takes a child. The board is valid only during the call.
  using Visit = std::function<void(const Word* board, BoardSums sums)>;

  ChildMaker(const Puzzle& puzzle, Watchdog& watchdog, Visit visit);

  /// Each match applied alone.
  void visitSingleMoves(const Word* parent, BoardSums sums);
  /// Each set of matches that do not overlap and leave room for no other.
  void visitJointMoves(const Word* parent, BoardSums sums);

 private:
  struct Candidate {
    int origin = 0;
    std::uint32_t move = 0;
    BoardSums change;
    std::uint32_t firstFlip = 0;  ///< In flips_, which has two for each write.
    bool dead = false;
    bool live = true;
  };

  void loadParent(const Word* parent);
  void findCandidates(const Word* parent);
  void addCandidate(int origin, std::uint32_t move);
  void toggle(const Candidate& candidate);
  void chooseFurther(BoardSums sums);
  void setLive(std::uint32_t candidate, bool live);

  const Puzzle& puzzle_;
  Watchdog& watchdog_;
  Visit visit_;
  std::vector<Word> board_;      ///< The parent and then each child, followed by the planes that never change.
  std::vector<Word> setPlanes_;  ///< A wrapped plane for each tested set.
  Buffer<Candidate> candidates_;
  Buffer<std::uint32_t> flips_;  ///< The bits of the board that the candidates change.

  // For joint moves.
  std::vector<int> coveredCells_;
  std::vector<std::vector<std::uint32_t>> coverers_;
  std::vector<int> liveCover_;
  std::size_t liveCount_ = 0;
  std::vector<std::uint32_t> hidden_;
  int depth_ = 0;
};

}  // namespace gridloom
