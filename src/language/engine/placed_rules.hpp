#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "core/grid/grid.hpp"
#include "language/engine/rule_set.hpp"

namespace gridloom {

struct Write {
  int offset;
  Value value;
};

/// A rule as offsets from its origin in one layout.
struct PlacedRule {
  std::span<const simd::Term> tests;  ///< A term's plane is its SetId. Empty if the rule is larger than the grid.
  std::span<const Write> writes;      ///< In scan order.
  const Rule* rule = nullptr;

  [[nodiscard]] bool fits() const { return !tests.empty(); }
  [[nodiscard]] Size size() const { return rule->input.size; }

  /// `membership` is the alphabet's.
  [[nodiscard]] bool matches(const Value* origin, const std::uint8_t* membership) const {
    // Most rules are short, and one unpredictable branch is cheaper than one for each cell.
    constexpr std::size_t together = 4;
    unsigned passed = 1;
    std::size_t tested = 0;
    for (const simd::Term test : tests) {
      passed &= membership[test.plane * ValueSet::capacity + origin[test.offset]];
      if (++tested > together && passed == 0) break;
    }
    return passed != 0;
  }
};

/// A node's rules for the grid that it works on.
class PlacedRules {
 public:
  /// Whether `writes` has the output cells that cannot differ from what the input matched.
  enum class IdleWrites { keep, drop };

  PlacedRules(const RuleSet& rules, const Grid& grid, IdleWrites idleWrites);

  [[nodiscard]] std::uint32_t count() const { return static_cast<std::uint32_t>(rules_.size()); }
  const PlacedRule& operator[](std::size_t rule) const { return rules_[rule]; }
  [[nodiscard]] const PlacedRule* data() const { return rules_.data(); }
  /// The greatest offset in any of them.
  [[nodiscard]] int extent() const { return extent_; }

 private:
  Buffer<simd::Term> tests_;
  Buffer<Write> writes_;
  std::vector<PlacedRule> rules_;
  int extent_ = 0;
};

}  // namespace gridloom
