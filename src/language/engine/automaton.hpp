#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/grid/moves.hpp"
#include "core/grid/random.hpp"
#include "language/engine/canvas.hpp"

namespace gridloom {

struct AutomatonRule {
  Value input = 0;
  Value output = 0;  ///< Never the input.
  /// For a rule that takes a draw: the greatest that lets it fire, or -1.
  std::optional<std::int32_t> greatestDraw;
  /// For a rule that counts neighbours: which of the automaton's sets it counts, and the sums that let it fire.
  std::optional<std::size_t> counted;
  ValueSet sums;
};

struct AutomatonSpec {
  std::vector<AutomatonRule> rules;
  std::vector<ValueSet> countedSets;
  Adjacency adjacency;
  bool periodic = false;
};

/// Advances a cellular automaton by a generation, a plane at a time.
///
/// Only draws have an order. So a generation is first worked out for all cells as if every draw failed, and the few
/// cells whose draws do not are then settled one by one.
class Automaton {
 public:
  Automaton(Canvas& canvas, Random& random, const AutomatonSpec& spec);

  /// Returns whether a cell changed.
  bool advance();

 private:
  void countNeighbours();
  void wrapFlags();
  [[nodiscard]] bool sumAllows(const AutomatonRule& rule, Cell cell) const;
  void applySureRules();
  void drawOncePerCell();
  void drawCellByCell();

  Canvas& canvas_;
  Random& random_;
  const AutomatonSpec& spec_;
  const Layout& layout_;
  WordRange words_;
  std::vector<int> offsets_;
  /// For each value, its rules that take a draw.
  std::vector<std::vector<const AutomatonRule*>> chancesOf_;
  Buffer<Value> before_;
  Buffer<std::uint8_t> flags_;
  std::vector<Buffer<std::uint8_t>> sums_;
  Buffer<Word> candidates_;
  Buffer<Word> allowed_;
  Buffer<Word> changed_;
  Buffer<Word> drawing_;
  Buffer<std::int32_t> lucky_;
  Buffer<std::int32_t> draws_;
};

}  // namespace gridloom
