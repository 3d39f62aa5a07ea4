#pragma once

#include <cstdint>
#include <span>

#include "core/prefetch.hpp"
#include "language/engine/search/children.hpp"
#include "language/engine/search/puzzle.hpp"

namespace gridloom {

using BoardId = std::uint32_t;

/// The boards that a search has met, with their children and estimates. These depend on the board alone, so they may
/// be worked out ahead of need, and are kept from one attempt to the next.
class BoardGraph {
 public:
  static constexpr std::int32_t dead = -1;

  BoardGraph(const Puzzle& puzzle, bool jointMoves, Watchdog& watchdog);

  /// Makes the puzzle's start board 0.
  void addStart(std::int64_t backward);
  /// Makes the board's children, but leaves them to be looked up by finishExpanding(). Looking up many at once lets
  /// their cache misses overlap. Returns how many children are then in hand.
  std::size_t beginExpanding(BoardId id);
  /// Returns the children that it looked up.
  std::span<const BoardId> finishExpanding();
  /// Estimates whole batches of the boards that wait for it and, with `all`, the rest too.
  void estimateWaiting(bool all);

  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  [[nodiscard]] std::size_t waiting() const { return size() - estimated_; }
  [[nodiscard]] const Word* board(BoardId id) const { return boards_.data() + id * puzzle_.boardWords(); }
  /// Starts to bring a board, from its start to its end, and its entry into the cache.
  void prefetch(BoardId id) const {
    prefetchMemory(board(id));
    prefetchMemory(board(id + 1));
    prefetchMemory(&entries_[id]);
  }
  [[nodiscard]] bool isExpanded(BoardId id) const { return entries_[id].firstChild != notExpanded; }
  [[nodiscard]] std::span<const BoardId> children(BoardId id) const {
    return {children_.data() + entries_[id].firstChild, entries_[id].childCount};
  }
  [[nodiscard]] bool isEstimated(BoardId id) const { return id < estimated_; }
  /// Or `dead`.
  [[nodiscard]] std::int32_t forward(BoardId id) const { return entries_[id].forward; }
  [[nodiscard]] std::int64_t backward(BoardId id) const { return entries_[id].backward; }

 private:
  static constexpr std::uint32_t notExpanded = UINT32_MAX;
  static constexpr std::size_t mostInHand = 64;

  struct Entry {
    std::int64_t backward = 0;
    std::uint32_t hash = 0;
    std::int32_t forward = 0;
    std::uint32_t firstChild = notExpanded;
    std::uint32_t childCount = 0;
  };
  struct Slot {
    std::uint32_t hash;
    BoardId idPlusOne;
  };

  void takeChild(const Word* board, BoardSums sums);
  BoardId findOrAdd(const Word* board, BoardSums sums);
  [[nodiscard]] std::size_t homeOf(std::uint32_t hash) const { return hash & (table_.size() - 1); }
  void growTable();
  void checkMemory() const;

  const Puzzle& puzzle_;
  bool jointMoves_;
  Watchdog& watchdog_;
  ChildMaker childMaker_;
  Buffer<Word> boards_;
  Buffer<Entry> entries_;
  Buffer<BoardId> children_;
  Buffer<Slot> table_;
  Buffer<BoardSums> inHand_;
  Buffer<Word> boardsInHand_;
  std::size_t estimated_ = 0;
  Buffer<Word> scratch_;
};

}  // namespace gridloom
