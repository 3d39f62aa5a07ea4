// The loops that are worth vectorising, behind a plain interface. They are compiled once for each instruction set,
// and the best that the processor has is picked at run time. All versions give the same results, which
// tests/unit/core/simd_test.cpp checks.
//
// A *plane* has one bit for each cell of a grid. Every WordRange here starts and ends on a block.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "core/bits.hpp"
#include "core/simd/rows.hpp"
#include "core/value_set.hpp"

namespace gridloom::simd {

/// The widest vector: kernels work on whole blocks, so arrays are padded to them.
constexpr std::size_t blockWords = 8;
constexpr std::size_t blockCells = blockWords * wordBits;
constexpr std::size_t shortestUnitedRow = 2 * blockWords;

/// One cell of a pattern: the bit of a plane at an offset from the origin.
struct Term {
  std::int32_t offset = 0;
  std::int32_t plane = 0;
};

/// Which bits of a plane are set.
struct Census {
  std::size_t count = 0;
  WordRange words;  ///< Holds all of them.
};

/// Facts about up to 64 consecutive cells.
struct FactRun {
  std::int32_t plane = 0;
  std::int32_t start = 0;
  Word bits = 0;
};

/// A rule that gives facts wherever those that it needs hold.
struct Inference {
  std::span<const Term> needs;
  std::span<const Term> gives;
};

/// How many boards forwardEstimates() takes at once, one in each vector lane.
constexpr std::size_t boardLanes = 16;

/// Forward reach on small boards. A board is one plane for each value, with no border.
///
/// The cells of a plane are dealt out to its words in turn: cell c is bit c / words of word c % words. So the cells at
/// an offset from those of one word all lie in one other word, and a single shift lines them up. An offset may lead
/// past the last word and round to the first, one bit further on. A *wrapped* plane spares that test: its words are
/// followed by the same words, shifted down by one.
struct BoardProblem {
  /// One cell of a pattern: where to look in wrapped planes, for the origins of a plane's first word.
  struct Term {
    std::uint32_t word = 0;
    int shift = 0;
  };
  struct Rule {
    std::vector<Word> origins;  ///< The plane of those at which it fits.
    std::vector<Term> needs;
    std::vector<Term> gives;
  };
  /// The cells that must come to be in one of some planes.
  struct Target {
    std::vector<std::size_t> planes;
    std::vector<Word> cells;
  };

  std::size_t words = 0;  ///< Of one plane.
  std::size_t planes = 0;
  /// The first planes, which rules can change. A board holds only these, and the rest are in `fixedWords`.
  std::size_t changingPlanes = 0;
  std::vector<Word> fixedWords;
  std::vector<Rule> rules;
  std::vector<Target> targets;

  [[nodiscard]] std::size_t wrappedWords() const { return 2 * words; }
  [[nodiscard]] Term term(std::size_t plane, std::size_t offset) const {
    return {static_cast<std::uint32_t>(plane * wrappedWords() + offset % words), static_cast<int>(offset / words)};
  }
  [[nodiscard]] std::size_t scratchWords() const { return 2 * planes * wrappedWords() * boardLanes + blockWords; }
};

struct Kernels {
  std::string_view name;

  /// Sets the plane's bit for each cell that is in the set. Returns how many are.
  std::size_t (*selectCells)(const Value* cells, ValueSet set, WordRange range, Word* plane);
  /// The same with a byte, 0 or 1, for each cell.
  void (*flagCells)(const Value* cells, ValueSet set, WordRange range, std::uint8_t* flags);
  /// Sums, for each cell, the flags at the offsets from it.
  void (*sumNeighbours)(const std::uint8_t* flags, std::span<const std::int32_t> offsets, WordRange range,
                        std::uint8_t* sums);
  /// Finds the origins at which all terms hold. Term `first` is tried first, so it should be the rarest.
  Census (*intersect)(const Word* const* planes, std::span<const Term> terms, std::size_t first, WordRange range,
                      Word* origins);
  /// Writes the value to each cell of the plane, unless `before` has it there already.
  void (*paint)(const Word* plane, WordRange range, Value value, const Value* before, Value* cells);
  std::size_t (*countBits)(const Word* plane, WordRange range);
  /// Replaces each rank, given in rising order, with the position of the set bit that has that many before it.
  void (*bitsOfRanks)(const Word* plane, WordRange range, std::span<std::int32_t> ranks);
  /// ORs into `united` the row of each bit of `chosen`. Rows are as long as `united`, and at least shortestUnitedRow.
  void (*uniteRows)(const Word* rows, std::span<const Word> chosen, std::span<Word> united);

  /// Writes `count` random draws, a multiple of 16, that follow from the 55 before `draws`.
  void (*extendDraws)(std::int32_t* draws, std::size_t count);
  /// Lists the indices of the draws that are at most `most`. Returns how many.
  std::size_t (*findAtMost)(std::span<const std::int32_t> draws, std::int32_t most, std::int32_t* indices);

  /// Fires the rule at each `pending` origin of one block whose needs hold, and takes those out of `pending`. Writes
  /// the given facts that do not hold yet, at most blockWords runs for each, and returns their end.
  FactRun* (*infer)(const Word* const* facts, const Inference& rule, std::size_t block, Word* pending, FactRun* found);
  /// For each of up to boardLanes boards, the sum over cells of the steps to a target value, or -1 if a cell has none
  /// within `mostSteps`. It may write boardLanes estimates.
  void (*forwardEstimates)(const BoardProblem& problem, std::span<const Word* const> boards, int mostSteps,
                           Word* scratch, std::int64_t* estimates);

  /// The result may be one of the arguments.
  void (*calculate)(RowOperation operation, RowArguments arguments, Row& result);
  void (*sampleNoise)(const Noise& noise, RowArguments arguments, Row& result);
};

/// The versions that this processor can run, best first. The last is scalar, except in WebAssembly.
std::span<const Kernels* const> supportedKernels();
/// The best version, or the one that the environment variable GRIDLOOM_SIMD names.
const Kernels& kernels();
/// For tests and benchmarks, while no run is going on.
void useKernels(const Kernels& version);

}  // namespace gridloom::simd
