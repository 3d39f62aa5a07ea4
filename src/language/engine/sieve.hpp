// Finds the matches that cover a cell without a branch for each.
//
// A *trigger* is a rule with one of its pattern's cells: a way in which a match can cover a given cell. The triggers
// that admit that cell's value are numbered in the order of a log scan, and held as the bits of a word. Each nearby
// cell that some trigger tests is a *probe*, with a table from its value to the triggers that survive that value.
// The AND of the probes' entries is the matches. For `WBB` in four directions, a W has four triggers and eight probes.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/bits.hpp"
#include "core/grid/layout.hpp"
#include "core/grid/rule.hpp"

namespace gridloom {

struct PatternTest {
  Point at;
  SetId set = 0;
};

/// A rule at an origin: the cell under its pattern's first.
struct Match {
  Cell origin;
  std::uint32_t rule;
};

/// The tables, for any size of grid.
struct Sieve {
  struct Trigger {
    Point at;
    std::uint32_t rule;
  };

  /// Up to 64 triggers of one value.
  struct Group {
    Value value = 0;
    std::vector<Trigger> triggers;
    std::vector<Point> probes;    ///< From the covered cell.
    std::vector<Word> survivors;  ///< For each probe, for each value and then the border.
  };

  /// Gives nothing if a value would have more probes than that.
  static std::optional<Sieve> build(std::span<const Rule> rules, std::span<const std::vector<PatternTest>> tests,
                                    const Alphabet& alphabet, std::size_t mostProbesOfAValue);

  std::vector<Group> groups;  ///< By value, then in the triggers' order.
  std::size_t valueCount = 0;
};

/// A sieve with offsets for one layout.
class PlacedSieve {
 public:
  PlacedSieve(const Sieve& sieve, std::span<const Rule> rules, const Layout& layout);

  /// Visits the matches that cover the cell: rule by rule, and by the pattern's cells in scan order.
  template <class Visit>
  void forEachMatchOver(Cell cell, const Value* cells, Visit&& visit) const {
    const Value* const centre = cells + cell;
    for (const Group& group : groupsOf_[*centre]) {
      Word alive = group.fitting;
      std::span<const Probe> probes = group.probes;
      // A branch pays only where it can save many probes.
      for (; probes.size() > 2 * batch && alive != 0; probes = probes.subspan(batch)) {
        for (const Probe& probe : probes.first<batch>()) alive &= probe.survivors[centre[probe.offset]];
      }
      if (alive == 0) continue;
      for (const Probe& probe : probes) alive &= probe.survivors[centre[probe.offset]];
      forEachBit(alive, [&](int bit) { visit(Match{cell - group.triggers[bit].offset, group.triggers[bit].rule}); });
    }
  }

 private:
  static constexpr std::size_t batch = 8;

  struct Trigger {
    int offset;
    std::uint32_t rule;
  };
  struct Probe {
    const Word* survivors;
    std::ptrdiff_t offset;
  };
  struct Group {
    Word fitting;  ///< The triggers whose rules are not larger than the grid.
    const Trigger* triggers;
    std::span<const Probe> probes;
  };

  std::vector<Trigger> triggers_;
  std::vector<Probe> probes_;
  std::vector<Group> groups_;
  std::vector<std::span<const Group>> groupsOf_;
};

}  // namespace gridloom
