#include "language/engine/search/children.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "core/hash.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

/// What a set bit adds to the hash of a board.
std::uint32_t hashOfBit(Word bit) { return hashOf({&bit, 1}); }

}  // namespace

ChildMaker::ChildMaker(const Puzzle& puzzle, Watchdog& watchdog, Visit visit)
    : puzzle_(puzzle),
      watchdog_(watchdog),
      visit_(std::move(visit)),
      board_(puzzle.start()),
      setPlanes_(puzzle.testedSets().size() * puzzle.forwardProblem().wrappedWords()),
      coverers_(puzzle.cells()),
      liveCover_(puzzle.cells()) {}

void ChildMaker::loadParent(const Word* parent) {
  // The visitor may move the parent in memory.
  std::copy_n(parent, puzzle_.boardWords(), board_.begin());
  const std::size_t words = puzzle_.planeWords();
  Word* wrapped = setPlanes_.data();
  for (const std::vector<std::size_t>& set : puzzle_.testedSets()) {
    for (std::size_t word = 0; word < words; ++word) {
      Word cells = 0;
      for (const std::size_t plane : set) cells |= board_[plane * words + word];
      wrapped[word] = cells;
      wrapped[words + word] = cells >> 1;
    }
    wrapped += 2 * words;
  }
}

/// Move by move, and origins in scan order.
void ChildMaker::findCandidates(const Word* parent) {
  loadParent(parent);
  candidates_.clear();
  flips_.clear();
  const std::size_t words = puzzle_.planeWords();
  for (std::uint32_t move = 0; move < puzzle_.moves().size(); ++move) {
    const std::size_t first = candidates_.size();
    for (std::size_t word = 0; word < words; ++word) {
      Word origins = puzzle_.origins(move)[word];
      for (const auto test : puzzle_.moves()[move].tests) origins &= setPlanes_[test.word + word] >> test.shift;
      forEachBit(origins, [&](int bit) { addCandidate(static_cast<int>(bit * words + word), move); });
    }
    if (candidates_.size() > first + 1) {
      std::ranges::sort(candidates_.begin() + first, candidates_.end(), {}, &Candidate::origin);
    }
  }
  watchdog_.spend(puzzle_.moves().size() * words + puzzle_.boardWords() * candidates_.size());
}

void ChildMaker::addCandidate(int origin, std::uint32_t move) {
  Candidate candidate{.origin = origin, .move = move, .firstFlip = static_cast<std::uint32_t>(flips_.size())};
  for (const Puzzle::Write write : puzzle_.moves()[move].writes) {
    const int cell = origin + write.offset;
    const std::size_t oldPlane = puzzle_.planeAt(board_.data(), cell);
    const Distance level = puzzle_.backwardLevel(write.plane, cell);
    candidate.change.backward += level - puzzle_.backwardLevel(oldPlane, cell);
    candidate.dead |= level == unreached;
    const auto cleared = static_cast<std::uint32_t>(puzzle_.bitFor(oldPlane, cell));
    const auto set = static_cast<std::uint32_t>(puzzle_.bitFor(write.plane, cell));
    candidate.change.hash += hashOfBit(set) - hashOfBit(cleared);
    flips_.push(cleared);
    flips_.push(set);
  }
  candidates_.push(candidate);
}

/// Applies the match to the board, or undoes that.
void ChildMaker::toggle(const Candidate& candidate) {
  const std::span flips(flips_.data() + candidate.firstFlip, 2 * puzzle_.moves()[candidate.move].writes.size());
  for (const std::uint32_t bit : flips) board_[bit / wordBits] ^= bitOf(bit);
}

void ChildMaker::visitSingleMoves(const Word* parent, BoardSums sums) {
  findCandidates(parent);
  for (const Candidate& candidate : candidates_) {
    if (candidate.dead) continue;
    toggle(candidate);
    visit_(board_.data(), sums + candidate.change);
    toggle(candidate);
  }
}

void ChildMaker::visitJointMoves(const Word* parent, BoardSums sums) {
  findCandidates(parent);
  std::ranges::sort(candidates_, {},
                    [](const Candidate& candidate) { return std::pair(candidate.origin, candidate.move); });
  for (const int cell : coveredCells_) {
    coverers_[cell].clear();
    liveCover_[cell] = 0;
  }
  coveredCells_.clear();
  for (std::uint32_t index = 0; index < candidates_.size(); ++index) {
    for (const int offset : puzzle_.moves()[candidates_[index].move].box) {
      const int cell = candidates_[index].origin + offset;
      if (liveCover_[cell]++ == 0) coveredCells_.push_back(cell);
      coverers_[cell].push_back(index);
    }
  }
  std::ranges::sort(coveredCells_);
  liveCount_ = candidates_.size();
  chooseFurther(sums);
}

void ChildMaker::setLive(std::uint32_t candidate, bool live) {
  Candidate& match = candidates_[candidate];
  match.live = live;
  liveCount_ += live ? 1 : -1;
  for (const int offset : puzzle_.moves()[match.move].box) liveCover_[match.origin + offset] += live ? 1 : -1;
}

void ChildMaker::chooseFurther(BoardSums sums) {
  if (liveCount_ == 0) {
    visit_(board_.data(), sums);
    return;
  }
  // Each level of the recursion is one chosen match.
  constexpr int deepest = 4096;
  if (++depth_ > deepest) throw Error("a move of a search has more than " + std::to_string(deepest) + " matches");
  watchdog_.spend(coveredCells_.size());
  const int busiest = *std::ranges::max_element(coveredCells_, {}, [&](int cell) { return liveCover_[cell]; });
  for (const std::uint32_t index : coverers_[busiest]) {
    const Candidate& chosen = candidates_[index];
    if (!chosen.live || chosen.dead) continue;
    const std::size_t hiddenBefore = hidden_.size();
    for (const int offset : puzzle_.moves()[chosen.move].box) {
      for (const std::uint32_t other : coverers_[chosen.origin + offset]) {
        if (!candidates_[other].live) continue;
        setLive(other, false);
        hidden_.push_back(other);
      }
    }
    toggle(chosen);
    chooseFurther(sums + chosen.change);
    toggle(chosen);
    for (; hidden_.size() > hiddenBefore; hidden_.pop_back()) setLive(hidden_.back(), true);
  }
  --depth_;
}

}  // namespace gridloom
