#pragma once

#include <optional>
#include <span>

#include "language/engine/canvas.hpp"
#include "language/engine/match_list.hpp"
#include "language/engine/placed_rules.hpp"

namespace gridloom {

/// The two scans that add to a node's list of matches.
///
/// A log scan has three methods, which find the same matches in the same order. Small rules go through their sieve.
/// For large ones it is cheapest to match the whole neighbourhood of the entries by planes, and then to sort, unless
/// the entries are so few or so far apart that trying each trigger costs less. A node that keeps meeting few
/// entries on a wide grid builds a sieve after all, since the cost of planes grows with the width.
class MatchFinder {
 public:
  MatchFinder(Canvas& canvas, const RuleSet& ruleSet, PlacedRules::IdleWrites idleWrites)
      : canvas_(canvas), ruleSet_(ruleSet), rules_(ruleSet, canvas.grid, idleWrites) {}

  [[nodiscard]] const PlacedRules& rules() const { return rules_; }

  void scanGrid(MatchList& list);

  void scanLog(std::span<const Cell> entries, MatchList& list) {
    if (entries.empty()) return;
    if (sieve_) {
      sift(entries, list);
    } else {
      scanLogWithoutSieve(entries, list);
    }
  }

 private:
  void sift(std::span<const Cell> entries, MatchList& list) const {
    const Value* const cells = canvas_.grid.cells();
    const MatchSet known = list.known();
    const std::size_t mostPerEntry = ruleSet_.cellCount() + 1;
    Buffer<Match>& matches = list.entries();
    for (const Cell entry : entries) {
      Match* end = matches.room(mostPerEntry);
      sieve_->forEachMatchOver(entry, cells, [&](Match match) {
        *end = match;
        end += known.contains(match) ? 0 : 1;
        known.insert(match);
      });
      matches.endAt(end);
    }
  }

  void scanLogWithoutSieve(std::span<const Cell> entries, MatchList& list);
  void tryEachTrigger(std::span<const Cell> entries, MatchList& list) const;
  void matchThenSort(std::span<const Cell> entries, WordRange origins, MatchList& list);

  Canvas& canvas_;
  const RuleSet& ruleSet_;
  PlacedRules rules_;
  std::optional<Sieve> largeSieve_;
  std::optional<PlacedSieve> sieve_;
  std::size_t sparseScans_ = 0;
};

}  // namespace gridloom
