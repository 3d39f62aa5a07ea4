#pragma once

#include <optional>
#include <vector>

#include "core/grid/random.hpp"
#include "language/engine/formula.hpp"
#include "language/engine/guidance/goal.hpp"
#include "language/engine/guidance/keys.hpp"
#include "language/engine/guidance/potentials.hpp"
#include "language/engine/search/search.hpp"

namespace gridloom {

/// What steers a `one` or an `all`, as the model gives it.
struct Guidance {
  std::vector<Field> fields;  ///< In order of value.
  std::vector<Observation> observations;
  std::optional<SearchOptions> search;  ///< Only with observations.
  Formula limit;                        ///< These two complete the search's options.
  Formula depthCoefficient;
  Formula temperature = constantFormula(0);

  [[nodiscard]] bool any() const { return !fields.empty() || !observations.empty(); }
  /// Whether matches are chosen by their keys.
  [[nodiscard]] bool ranks() const { return !fields.empty() || (!observations.empty() && !search); }
};

/// The state of a node's guidance from one reset to the next. None of it outlives a reset, because the next
/// preparation writes afresh every potential that was ever written.
class Guide {
 public:
  Guide(Canvas& canvas, Display& display, Facts& facts, const RuleSet& rules, const Guidance& guidance, bool weighted);

  /// Sets the goal if there are observations and no goal. Returns false if that fails.
  bool ensureGoal(Random& random);
  /// Drops the goal if there is one and the grid meets it.
  bool dropGoalIfMet();

  [[nodiscard]] const std::optional<Trajectory>& trajectory() const { return trajectory_; }
  Potentials& potentials() { return potentials_; }
  Keys& keys() { return keys_; }

 private:
  Canvas& canvas_;
  const RuleSet& rules_;
  const Guidance& guidance_;
  std::optional<SearchOptions> search_;
  std::optional<Goal> goal_;
  ChangeLog::Cursor sinceGoalCheck_;
  std::optional<Trajectory> trajectory_;
  Potentials potentials_;
  Keys keys_;
};

}  // namespace gridloom
