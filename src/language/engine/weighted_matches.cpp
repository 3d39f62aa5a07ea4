#include "language/engine/weighted_matches.hpp"

namespace gridloom {

void WeightedMatches::takeFrom(MatchList& list) {
  list.known();
  for (const Match match : list.entries()) piles_[rules_[match.rule].number].push(match);
  list.entries().clear();
}

std::optional<Match> WeightedMatches::draw(MatchList& list, Random& random) {
  const auto weightOf = [&](std::size_t rule) { return weights_[rule] * static_cast<double>(piles_[rule].size()); };
  double total = 0;
  for (std::size_t rule = 0; rule < piles_.size(); ++rule) total += weightOf(rule);
  if (total == 0) return std::nullopt;
  double left = random.real() * total;
  std::size_t chosen = 0;
  for (std::size_t rule = 0; rule < piles_.size() && left >= 0; ++rule) {
    if (weightOf(rule) > 0) chosen = rule;
    left -= weightOf(rule);
  }
  Buffer<Match>& pile = piles_[chosen];
  std::swap(pile[random.below(pile.size())], pile.back());
  list.known().erase(pile.back());
  return pile.pop();
}

}  // namespace gridloom
