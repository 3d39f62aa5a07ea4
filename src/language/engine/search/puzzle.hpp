#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/grid/distances.hpp"
#include "core/grid/rule.hpp"
#include "language/engine/canvas.hpp"
#include "language/engine/guidance/goal.hpp"

namespace gridloom {

/// What a search works on. A *board* is a grid as one plane for each value that rules can change, laid out as
/// simd::BoardProblem says, so that a small one is a few words. Cells are numbered in scan order, with no border.
class Puzzle {
 public:
  struct Write {
    int offset = 0;
    std::size_t plane = 0;
  };
  /// A rule that fits on the board.
  struct Move {
    std::vector<simd::BoardProblem::Term> tests;  ///< Into a plane for each of testedSets().
    std::vector<Write> writes;
    std::vector<int> box;  ///< The offsets of all its cells.
  };

  /// The start is the grid as it is now.
  Puzzle(std::span<const Rule> rules, const Goal& goal, Canvas& canvas);

  [[nodiscard]] std::size_t cells() const { return places_.size(); }
  [[nodiscard]] std::size_t planeWords() const { return forward_.words; }
  [[nodiscard]] std::size_t boardWords() const { return forward_.words * forward_.changingPlanes; }
  [[nodiscard]] const std::vector<Move>& moves() const { return moves_; }
  /// The planes of each set of values that a move tests.
  [[nodiscard]] const std::vector<std::vector<std::size_t>>& testedSets() const { return testedSets_; }
  /// The plane of the origins at which a move fits.
  [[nodiscard]] const Word* origins(std::size_t move) const { return forward_.rules[move].origins.data(); }
  [[nodiscard]] const simd::BoardProblem& forwardProblem() const { return forward_; }
  [[nodiscard]] Distance backwardLevel(std::size_t plane, std::size_t cell) const {
    return backward_[plane * cells() + cell];
  }

  /// The start's board, followed by the planes that never change.
  [[nodiscard]] const std::vector<Word>& start() const { return start_; }
  /// Nothing if the start is dead.
  [[nodiscard]] std::optional<std::int64_t> backwardEstimateOfStart() const;
  [[nodiscard]] std::vector<Value> decode(const Word* board) const;

  /// The bit of a board that says whether the cell is in the plane.
  [[nodiscard]] std::size_t bitFor(std::size_t plane, std::size_t cell) const {
    return plane * planeWords() * wordBits + places_[cell];
  }
  /// The cell must be one that some move can write.
  [[nodiscard]] std::size_t planeAt(const Word* board, std::size_t cell) const {
    std::size_t found = 0;
    for (std::size_t plane = 1; plane < forward_.changingPlanes; ++plane) {
      found += testBit(board, bitFor(plane, cell)) ? plane : 0;
    }
    return found;
  }

 private:
  void numberPlanes(std::span<const Rule> rules, const Alphabet& alphabet);
  [[nodiscard]] std::vector<std::size_t> planesOf(ValueSet values) const;
  void addMove(const Rule& rule, const Grid& grid);
  void addTargets(const Goal& goal, const Layout& layout);
  void findBackwardLevels(std::span<const Rule> rules, const Goal& goal, Canvas& canvas);

  std::vector<Value> startValues_;
  std::vector<std::uint32_t> places_;  ///< Each cell's bit in a plane.
  std::vector<Value> valueOf_;         ///< For each plane.
  std::vector<std::size_t> planeOf_;   ///< For each value.
  std::vector<Word> start_;
  std::vector<Move> moves_;
  std::vector<std::vector<std::size_t>> testedSets_;
  simd::BoardProblem forward_;
  std::vector<Distance> backward_;
};

}  // namespace gridloom
