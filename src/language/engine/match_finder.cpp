#include "language/engine/match_finder.hpp"

#include <algorithm>
#include <cstdint>

#include "language/engine/probe_order.hpp"

namespace gridloom {
namespace {

/// Says which entry of the log was a cell's first.
class EntryRanks {
 public:
  static constexpr std::uint32_t none = UINT32_MAX;

  EntryRanks(std::span<const Cell> entries, Cell from, Cell to) : from_(from) {
    ranks_.assign(to - from + 1, none);
    for (auto rank = static_cast<std::uint32_t>(entries.size()); rank-- > 0;) ranks_[entries[rank] - from] = rank;
  }

  std::uint32_t operator[](Cell cell) const {
    return static_cast<std::size_t>(cell - from_) < ranks_.size() ? ranks_[cell - from_] : none;
  }

 private:
  Cell from_;
  Buffer<std::uint32_t> ranks_;
};

/// A match with its place in a log scan: by the first entry that it covers, then by rule, then by the offset of that
/// entry in the pattern. For one entry, a greater offset is a lesser origin.
struct RankedMatch {
  std::uint32_t entry;
  Match match;

  bool operator<(const RankedMatch& other) const {
    return std::tie(entry, match.rule, other.match.origin) < std::tie(other.entry, other.match.rule, match.origin);
  }
};

}  // namespace

void MatchFinder::scanGrid(MatchList& list) {
  Scanner& scanner = canvas_.scanner;
  scanner.begin(canvas_.grid, rules_);
  for (std::uint32_t rule = 0; rule < rules_.count(); ++rule) {
    const simd::Census census = scanner.match(rules_[rule]);
    appendInProbeOrder(scanner.origins(), census, canvas_.grid.layout(), rules_[rule].size(), rule, list.entries());
    canvas_.spendOnGrid();
  }
  if (list.hasKnownSet()) list.learnEntries();
}

void MatchFinder::scanLogWithoutSieve(std::span<const Cell> entries, MatchList& list) {
  if (ruleSet_.sieve()) {
    sieve_.emplace(*ruleSet_.sieve(), ruleSet_.rules(), canvas_.grid.layout());
    sift(entries, list);
    return;
  }
  const auto [lowest, highest] = std::ranges::minmax(entries);
  const Cell first = canvas_.grid.layout().first();
  const WordRange origins = Layout::wordsBetween(std::max(first, lowest - rules_.extent()), highest);
  constexpr std::size_t scansWorthASieve = 1000;
  const bool sparse = entries.size() <= 32 && origins.size() >= 32;
  if (sparse && ++sparseScans_ == scansWorthASieve) {
    largeSieve_ = ruleSet_.buildLargeSieve();
    if (largeSieve_) sieve_.emplace(*largeSieve_, ruleSet_.rules(), canvas_.grid.layout());
  }
  // Rough costs in nanoseconds.
  const std::uint64_t byTriggers = std::uint64_t{entries.size()} * ruleSet_.cellCount();
  const std::uint64_t byPlanes =
      std::uint64_t{origins.size()} * (2 + rules_.count() / 8) + 20 * std::uint64_t{rules_.count()};
  canvas_.watchdog.spend(std::min(byTriggers, byPlanes) / 8);
  if (byTriggers < byPlanes) {
    tryEachTrigger(entries, list);
  } else {
    matchThenSort(entries, origins, list);
  }
}

void MatchFinder::tryEachTrigger(std::span<const Cell> entries, MatchList& list) const {
  const Grid& grid = canvas_.grid;
  const std::uint8_t* const membership = grid.alphabet().membership();
  const MatchSet known = list.known();
  for (const Cell entry : entries) {
    const std::uint8_t* const admits = membership + grid[entry];
    for (std::uint32_t rule = 0; rule < rules_.count(); ++rule) {
      const PlacedRule& placed = rules_[rule];
      if (!placed.fits()) continue;
      const SetId* set = placed.rule->input.items.data();
      forEachPoint(placed.size(), [&](Point at) {
        if (admits[*set++ * std::size_t{ValueSet::capacity}] == 0) return;
        const Match match{entry - grid.layout().offset(at), rule};
        if (!placed.matches(grid.cells() + match.origin, membership) || known.contains(match)) return;
        known.insert(match);
        list.entries().push(match);
      });
    }
  }
}

void MatchFinder::matchThenSort(std::span<const Cell> entries, WordRange origins, MatchList& list) {
  const Layout& layout = canvas_.grid.layout();
  Scanner& scanner = canvas_.scanner;
  scanner.begin(canvas_.grid, canvas_.grid.cells(), origins, rules_.extent());
  std::optional<EntryRanks> ranks;
  Buffer<RankedMatch> found;
  for (std::uint32_t rule = 0; rule < rules_.count(); ++rule) {
    const simd::Census census = scanner.match(rules_[rule]);
    if (census.count == 0) continue;
    const MatchSet known = list.known();
    forEachBit(scanner.origins(), census.words, [&](Cell origin) {
      if (known.contains({origin, rule})) return;
      if (!ranks) ranks.emplace(entries, std::ranges::min(entries), std::ranges::max(entries));
      std::uint32_t first = EntryRanks::none;
      forEachPoint(rules_[rule].size(),
                   [&](Point at) { first = std::min(first, (*ranks)[origin + layout.offset(at)]); });
      if (first != EntryRanks::none) found.push({first, {origin, rule}});
    });
  }
  std::sort(found.begin(), found.end());
  for (const RankedMatch& ranked : found) {
    list.known().insert(ranked.match);
    list.entries().push(ranked.match);
  }
}

}  // namespace gridloom
