#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/grid/random.hpp"
#include "core/grid/rule.hpp"
#include "language/engine/match_list.hpp"

namespace gridloom {

/// The matches of a node whose rules have weights, in a pile for each written rule. A draw then takes the same time
/// however uneven the weights are.
class WeightedMatches {
 public:
  /// `weights` has one for each written rule. Both must outlive this.
  WeightedMatches(std::span<const Rule> rules, std::span<const double> weights)
      : rules_(rules), weights_(weights), piles_(weights.size()) {}

  /// Moves the list's entries here. They stay known to it until they are drawn.
  void takeFrom(MatchList& list);
  /// Nothing if no match has any weight.
  std::optional<Match> draw(MatchList& list, Random& random);

 private:
  std::span<const Rule> rules_;
  std::span<const double> weights_;
  std::vector<Buffer<Match>> piles_;
};

}  // namespace gridloom
