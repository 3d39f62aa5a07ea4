#include "language/engine/sieve.hpp"

#include <algorithm>
#include <cstdlib>

namespace gridloom {
namespace {

/// Makes the group's newest trigger depend on a test.
void addTest(Sieve::Group& group, const PatternTest& test, const Alphabet& alphabet) {
  const Point step = test.at - group.triggers.back().at;
  if (step == Point{}) return;
  const std::size_t tableSize = alphabet.valueCount() + 1;
  const std::size_t probe = std::ranges::find(group.probes, step) - group.probes.begin();
  if (probe == group.probes.size()) {
    group.probes.push_back(step);
    group.survivors.resize(group.probes.size() * tableSize, ~Word{0});
  }
  const ValueSet passing = alphabet.set(test.set);
  const Word trigger = bitOf(group.triggers.size() - 1);
  for (std::size_t value = 0; value < tableSize; ++value) {
    if (!passing.contains(static_cast<Value>(value))) group.survivors[probe * tableSize + value] &= ~trigger;
  }
}

}  // namespace

std::optional<Sieve> Sieve::build(std::span<const Rule> rules, std::span<const std::vector<PatternTest>> tests,
                                  const Alphabet& alphabet, std::size_t mostProbesOfAValue) {
  Sieve sieve{.valueCount = static_cast<std::size_t>(alphabet.valueCount())};
  for (Value value = 0; value < alphabet.border(); ++value) {
    const std::size_t firstGroup = sieve.groups.size();
    for (std::uint32_t rule = 0; rule < rules.size(); ++rule) {
      forEachPoint(rules[rule].input.size, [&](Point at) {
        if (!alphabet.set(rules[rule].input[at]).contains(value)) return;
        if (sieve.groups.size() == firstGroup || sieve.groups.back().triggers.size() == wordBits) {
          sieve.groups.push_back({.value = value});
        }
        sieve.groups.back().triggers.push_back({at, rule});
        for (const PatternTest& test : tests[rule]) addTest(sieve.groups.back(), test, alphabet);
      });
    }
    std::size_t probeCount = 0;
    for (const Group& group : std::span(sieve.groups).subspan(firstGroup)) probeCount += group.probes.size();
    if (probeCount > mostProbesOfAValue) return std::nullopt;
  }
  return sieve;
}

PlacedSieve::PlacedSieve(const Sieve& sieve, std::span<const Rule> rules, const Layout& layout)
    : groupsOf_(sieve.valueCount) {
  std::size_t triggerCount = 0;
  std::size_t probeCount = 0;
  for (const Sieve::Group& group : sieve.groups) {
    triggerCount += group.triggers.size();
    probeCount += group.probes.size();
  }
  // The groups point into these, so they must not move.
  triggers_.reserve(triggerCount);
  probes_.reserve(probeCount);
  groups_.reserve(sieve.groups.size());

  for (const Sieve::Group& group : sieve.groups) {
    Group& placed = groups_.emplace_back(Group{0, triggers_.data() + triggers_.size(), {}});
    for (std::size_t i = 0; i < group.triggers.size(); ++i) {
      const auto [at, rule] = group.triggers[i];
      const bool fits = fitsIn(rules[rule].input.size, layout.size());
      placed.fitting |= fits ? bitOf(i) : 0;
      triggers_.push_back({fits ? layout.offset(at) : 0, rule});
    }
    const std::size_t firstProbe = probes_.size();
    for (std::size_t i = 0; i < group.probes.size(); ++i) {
      // Only a rule that does not fit has a probe further away than the grid is long.
      const Point step = group.probes[i];
      if (!contains(layout.size(), {std::abs(step.x), std::abs(step.y), std::abs(step.z)})) continue;
      probes_.push_back({&group.survivors[i * (sieve.valueCount + 1)], layout.offset(step)});
    }
    placed.probes = std::span(probes_).subspan(firstProbe);
    std::span<const Group>& ofValue = groupsOf_[group.value];
    ofValue = {ofValue.empty() ? &placed : ofValue.data(), ofValue.size() + 1};
  }
}

}  // namespace gridloom
