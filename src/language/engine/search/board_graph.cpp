#include "language/engine/search/board_graph.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "core/limits.hpp"
#include "core/prefetch.hpp"
#include "gridloom/error.hpp"

namespace gridloom {

BoardGraph::BoardGraph(const Puzzle& puzzle, bool jointMoves, Watchdog& watchdog)
    : puzzle_(puzzle),
      jointMoves_(jointMoves),
      watchdog_(watchdog),
      childMaker_(puzzle, watchdog, [this](const Word* child, BoardSums sums) { takeChild(child, sums); }),
      table_(Buffer<Slot>::zeroed(1024)),
      scratch_(Buffer<Word>::zeroed(puzzle.forwardProblem().scratchWords())) {}

void BoardGraph::addStart(std::int64_t backward) { findOrAdd(puzzle_.start().data(), {.backward = backward}); }

void BoardGraph::takeChild(const Word* board, BoardSums sums) {
  prefetchMemory(&table_[homeOf(sums.hash)]);
  inHand_.push(sums);
  boardsInHand_.append({board, puzzle_.boardWords()});
  if (inHand_.size() == mostInHand) finishExpanding();
}

std::span<const BoardId> BoardGraph::finishExpanding() {
  checkMemory();
  for (const BoardSums child : inHand_) {
    const Slot slot = table_[homeOf(child.hash)];
    if (slot.hash == child.hash && slot.idPlusOne != 0) prefetch(slot.idPlusOne - 1);
  }
  const std::size_t first = children_.size();
  for (std::size_t i = 0; i < inHand_.size(); ++i) {
    children_.push(findOrAdd(boardsInHand_.data() + i * puzzle_.boardWords(), inHand_[i]));
  }
  inHand_.clear();
  boardsInHand_.clear();
  return {children_.begin() + first, children_.end()};
}

BoardId BoardGraph::findOrAdd(const Word* board, BoardSums sums) {
  const std::span words(board, puzzle_.boardWords());
  std::size_t place = homeOf(sums.hash);
  for (; table_[place].idPlusOne != 0; place = homeOf(place + 1)) {
    const BoardId id = table_[place].idPlusOne - 1;
    if (table_[place].hash == sums.hash && std::equal(words.begin(), words.end(), this->board(id))) return id;
  }
  const auto id = static_cast<BoardId>(size());
  table_[place] = {sums.hash, id + 1};
  boards_.append(words);
  entries_.push({.backward = sums.backward, .hash = sums.hash});
  if (2 * size() > table_.size()) growTable();
  return id;
}

void BoardGraph::growTable() {
  auto larger = Buffer<Slot>::zeroed(2 * table_.size());
  for (const Slot slot : table_) {
    if (slot.idPlusOne == 0) continue;
    std::size_t place = slot.hash & (larger.size() - 1);
    while (larger[place].idPlusOne != 0) place = (place + 1) & (larger.size() - 1);
    larger[place] = slot;
  }
  table_ = std::move(larger);
}

void BoardGraph::checkMemory() const {
  // The search itself keeps a record and a place in the queue for each board.
  constexpr std::size_t searchBytes = 24;
  const std::size_t bytes = boards_.size() * sizeof(Word) + size() * (sizeof(Entry) + searchBytes) +
                            children_.size() * sizeof(BoardId) + table_.size() * sizeof(Slot);
  if (bytes > limits::workingBytes) {
    throw Error("the search is over its memory limit of " + std::to_string(limits::workingBytes >> 20) + " MB after " +
                std::to_string(size()) + " boards; give it a 'limit', or a smaller grid");
  }
}

std::size_t BoardGraph::beginExpanding(BoardId id) {
  const auto childCount = [&] { return static_cast<std::uint32_t>(children_.size() + inHand_.size()); };
  const std::uint32_t first = childCount();
  const BoardSums sums{entries_[id].backward, entries_[id].hash};
  if (jointMoves_) {
    childMaker_.visitJointMoves(board(id), sums);
  } else {
    childMaker_.visitSingleMoves(board(id), sums);
  }
  entries_[id].firstChild = first;
  entries_[id].childCount = childCount() - first;
  return inHand_.size();
}

void BoardGraph::estimateWaiting(bool all) {
  constexpr int mostSteps = 999;
  while (waiting() >= (all ? 1 : simd::boardLanes)) {
    const std::size_t count = std::min(waiting(), simd::boardLanes);
    std::array<const Word*, simd::boardLanes> batch{};
    for (std::size_t lane = 0; lane < count; ++lane) batch[lane] = board(estimated_ + lane);
    std::array<std::int64_t, simd::boardLanes> estimates{};
    simd::kernels().forwardEstimates(puzzle_.forwardProblem(), std::span(batch).first(count), mostSteps,
                                     scratch_.data(), estimates.data());
    for (std::size_t lane = 0; lane < count; ++lane) {
      entries_[estimated_++].forward = static_cast<std::int32_t>(estimates[lane]);
    }
    watchdog_.spend(puzzle_.cells());
  }
}

}  // namespace gridloom
