#include "language/engine/rule_set.hpp"

#include <algorithm>
#include <utility>

namespace gridloom {
namespace {

std::vector<PatternTest> testsOf(const Box<SetId>& input, SetId wildcard) {
  const auto firstSpecific = std::ranges::find_if(input.items, [&](SetId set) { return set != wildcard; });
  const Point anchor = firstSpecific != input.items.end()
                           ? pointOf(static_cast<int>(firstSpecific - input.items.begin()), input.size)
                           : Point{};
  std::vector<PatternTest> tests;
  forEachPoint(input.size, [&](Point at) {
    if (input[at] != wildcard || guards(anchor, at)) tests.push_back({at, input[at]});
  });
  // Wildcards go last, as they rule out the least.
  std::ranges::stable_sort(tests, {},
                           [&](const PatternTest& test) { return std::pair(test.set == wildcard, test.set); });
  return tests;
}

}  // namespace

RuleSet::RuleSet(std::vector<Rule> rules, const Alphabet& alphabet, Scans scans)
    : rules_(std::move(rules)), alphabet_(&alphabet) {
  for (const Rule& rule : rules_) {
    tests_.push_back(testsOf(rule.input, alphabet.wildcard()));
    cellCount_ += rule.input.items.size();
  }
  // Estimates of where the tables cost more to build and to walk than they save. No result depends on them.
  constexpr std::size_t mostCells = 768;
  constexpr std::size_t mostProbes = 128;
  if (scans == Scans::fullAndLog && cellCount_ <= mostCells)
    sieve_ = Sieve::build(rules_, tests_, alphabet, mostProbes);
}

std::optional<Sieve> RuleSet::buildLargeSieve() const {
  constexpr std::size_t mostCells = 2048;
  constexpr std::size_t mostProbes = 1024;
  return cellCount_ <= mostCells ? Sieve::build(rules_, tests_, *alphabet_, mostProbes) : std::nullopt;
}

}  // namespace gridloom
