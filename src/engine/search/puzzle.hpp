#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/context.hpp"
#include "engine/guidance/goal.hpp"
#include "engine/placed_rules.hpp"
#include "grid/distances.hpp"

namespace gridloom {

/// What a search works on. A *board* is a grid as one plane for each value, in scan order with no border, so that a
/// small one is a few words.
class Puzzle {
 public:
  /// A rule that fits on the board.
  struct Move {
    std::vector<simd::Term> tests;  ///< A term's plane is its SetId.
    std::vector<Write> writes;
    std::vector<int> box;  ///< The offsets of all its cells.
    std::vector<simd::Term> needs;
    std::vector<simd::Term> gives;
  };

  Puzzle(std::span<const Rule> rules, const Goal& goal, Context& context);
  Puzzle(const Puzzle&) = delete;
  Puzzle& operator=(const Puzzle&) = delete;
  ~Puzzle() = default;

  [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }
  [[nodiscard]] std::size_t cells() const { return cells_; }
  [[nodiscard]] std::size_t planeWords() const { return forward_.words; }
  [[nodiscard]] std::size_t boardWords() const { return forward_.words * forward_.values; }
  [[nodiscard]] const std::vector<Move>& moves() const { return moves_; }
  /// The plane of the origins at which a move fits.
  [[nodiscard]] const Word* origins(std::size_t move) const { return &forward_.origins[move * planeWords()]; }
  [[nodiscard]] const simd::BoardProblem& forwardProblem() const { return forward_; }
  [[nodiscard]] Distance backwardLevel(Value value, std::size_t cell) const { return backward_[value * cells_ + cell]; }

  [[nodiscard]] std::vector<Word> encode(std::span<const Value> values) const;
  [[nodiscard]] std::vector<Value> decode(const Word* board) const;
  [[nodiscard]] Value valueAt(const Word* board, std::size_t cell) const {
    std::size_t found = 0;
    for (std::size_t value = 1; value < forward_.values; ++value)
      found += testBit(board + value * planeWords(), cell) ? value : 0;
    return static_cast<Value>(found);
  }

 private:
  void addMove(const Rule& rule, Size size);
  void addTargets(const Goal& goal, const Layout& layout);
  void findBackwardLevels(std::span<const Rule> rules, const Goal& goal, Context& context);

  const Alphabet& alphabet_;
  std::size_t cells_;
  std::vector<Move> moves_;
  simd::BoardProblem forward_;
  std::vector<Distance> backward_;
};

}  // namespace gridloom
