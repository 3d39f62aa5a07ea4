#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/grid/rule.hpp"
#include "language/engine/sieve.hpp"

namespace gridloom {

/// The rules of a node, with what can be worked out about them before the grid's size is known.
class RuleSet {
 public:
  /// Whether the node will look for matches at the entries of the log, and so wants a sieve.
  enum class Scans { full, fullAndLog };

  RuleSet(std::vector<Rule> rules, const Alphabet& alphabet, Scans scans);

  [[nodiscard]] const std::vector<Rule>& rules() const { return rules_; }
  /// Of the grid that the rules read.
  [[nodiscard]] const Alphabet& alphabet() const { return *alphabet_; }
  /// What a match must pass, grouped by set. Of the wildcards, only those that keep it inside the grid are there.
  [[nodiscard]] const std::vector<PatternTest>& tests(std::size_t rule) const { return tests_[rule]; }
  /// There is none for many or large rules.
  [[nodiscard]] const std::optional<Sieve>& sieve() const { return sieve_; }
  /// For rules that are too large to get one at the outset. This takes milliseconds, and may give none either.
  [[nodiscard]] std::optional<Sieve> buildLargeSieve() const;
  /// Of all the rules' inputs together.
  [[nodiscard]] std::size_t cellCount() const { return cellCount_; }

 private:
  std::vector<Rule> rules_;
  const Alphabet* alphabet_;
  std::vector<std::vector<PatternTest>> tests_;
  std::optional<Sieve> sieve_;
  std::size_t cellCount_ = 0;
};

}  // namespace gridloom
