#include "engine/rule_set.hpp"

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
  if (scans == Scans::fullAndLog) sieve_ = Sieve::build(rules_, tests_, alphabet);
}

}  // namespace gridloom
