#include "engine/search/children.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace gridloom {

ChildMaker::ChildMaker(const Puzzle& puzzle, Watchdog& watchdog, Visit visit)
    : puzzle_(puzzle),
      watchdog_(watchdog),
      visit_(std::move(visit)),
      setPlanes_(puzzle.alphabet().setCount() * puzzle.forwardProblem().paddedWords()),
      coverers_(puzzle.cells()),
      liveCover_(puzzle.cells()) {
  for (const Puzzle::Move& move : puzzle.moves()) {
    for (const simd::Term test : move.tests) {
      if (std::ranges::count(testedSets_, test.plane) == 0) testedSets_.push_back(static_cast<SetId>(test.plane));
    }
  }
}

void ChildMaker::findCandidates(const Word* parent) {
  // The visitor may move the parent in memory.
  parent_.assign(parent, parent + puzzle_.boardWords());
  child_ = parent_;
  const std::size_t words = puzzle_.planeWords();
  const std::size_t stride = puzzle_.forwardProblem().paddedWords();
  for (const SetId set : testedSets_) {
    for (std::size_t word = 0; word < words; ++word) {
      Word cells = 0;
      puzzle_.alphabet().set(set).forEach([&](Value value) { cells |= parent[value * words + word]; });
      setPlanes_[set * stride + word] = cells;
    }
  }
  candidates_.clear();
  for (std::uint32_t move = 0; move < puzzle_.moves().size(); ++move) {
    for (std::size_t word = 0; word < words; ++word) {
      Word origins = puzzle_.origins(move)[word];
      for (const simd::Term test : puzzle_.moves()[move].tests) {
        origins &= bitsAt(&setPlanes_[test.plane * stride + word], test.offset);
      }
      forEachBit(origins,
                 [&](int bit) { candidates_.push_back(assess(static_cast<int>(word * wordBits) + bit, move)); });
    }
  }
  watchdog_.spend(puzzle_.boardWords() * (1 + candidates_.size()));
}

ChildMaker::Candidate ChildMaker::assess(int origin, std::uint32_t move) const {
  Candidate candidate{origin, move};
  for (const Write write : puzzle_.moves()[move].writes) {
    const int cell = origin + write.offset;
    const Distance level = puzzle_.backwardLevel(write.value, cell);
    candidate.backwardChange += level - puzzle_.backwardLevel(puzzle_.valueAt(parent_.data(), cell), cell);
    candidate.dead |= level == unreached;
  }
  return candidate;
}

/// Applies the match to the child, or undoes that.
void ChildMaker::toggle(const Candidate& candidate) {
  for (const Write write : puzzle_.moves()[candidate.move].writes) {
    const std::size_t cell = candidate.origin + write.offset;
    child_[puzzle_.valueAt(parent_.data(), cell) * puzzle_.planeWords() + cell / wordBits] ^= bitOf(cell);
    child_[write.value * puzzle_.planeWords() + cell / wordBits] ^= bitOf(cell);
  }
}

void ChildMaker::visitSingleMoves(const Word* parent, std::int64_t backward) {
  findCandidates(parent);
  for (const Candidate& candidate : candidates_) {
    if (candidate.dead) continue;
    toggle(candidate);
    visit_(child_.data(), backward + candidate.backwardChange);
    toggle(candidate);
  }
}

void ChildMaker::visitJointMoves(const Word* parent, std::int64_t backward) {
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
  chooseFurther(backward);
}

void ChildMaker::setLive(std::uint32_t candidate, bool live) {
  Candidate& match = candidates_[candidate];
  match.live = live;
  liveCount_ += live ? 1 : -1;
  for (const int offset : puzzle_.moves()[match.move].box) liveCover_[match.origin + offset] += live ? 1 : -1;
}

void ChildMaker::chooseFurther(std::int64_t backward) {
  if (liveCount_ == 0) {
    visit_(child_.data(), backward);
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
    chooseFurther(backward + chosen.backwardChange);
    toggle(chosen);
    for (; hidden_.size() > hiddenBefore; hidden_.pop_back()) setLive(hidden_.back(), true);
  }
  --depth_;
}

}  // namespace gridloom
