#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "engine/search/puzzle.hpp"

namespace gridloom {

/// Lists the boards that one move leads to, in the order that the language fixes. It leaves out those with a cell
/// from which the goal cannot be reached, since a search skips them.
class ChildMaker {
 public:
  /// Takes a child and its backward estimate. The board is valid only during the call.
  using Visit = std::function<void(const Word* board, std::int64_t backward)>;

  ChildMaker(const Puzzle& puzzle, Watchdog& watchdog, Visit visit);

  /// Each match applied alone.
  void visitSingleMoves(const Word* parent, std::int64_t backward);
  /// Each set of matches that do not overlap and leave room for no other.
  void visitJointMoves(const Word* parent, std::int64_t backward);

 private:
  struct Candidate {
    int origin = 0;
    std::uint32_t move = 0;
    std::int64_t backwardChange = 0;
    bool dead = false;
    bool live = true;
  };

  void findCandidates(const Word* parent);
  [[nodiscard]] Candidate assess(int origin, std::uint32_t move) const;
  void toggle(const Candidate& candidate);
  void chooseFurther(std::int64_t backward);
  void setLive(std::uint32_t candidate, bool live);

  const Puzzle& puzzle_;
  Watchdog& watchdog_;
  Visit visit_;
  std::vector<SetId> testedSets_;
  std::vector<Word> setPlanes_;
  std::vector<Word> parent_;
  std::vector<Word> child_;
  std::vector<Candidate> candidates_;

  // For joint moves.
  std::vector<int> coveredCells_;
  std::vector<std::vector<std::uint32_t>> coverers_;
  std::vector<int> liveCover_;
  std::size_t liveCount_ = 0;
  std::vector<std::uint32_t> hidden_;
  int depth_ = 0;
};

}  // namespace gridloom
