#include "language/engine/guidance/guide.hpp"

namespace gridloom {

Guide::Guide(Canvas& canvas, Display& display, Facts& facts, const RuleSet& rules, const Guidance& guidance,
             bool weighted)
    : canvas_(canvas),
      rules_(rules),
      guidance_(guidance),
      search_(guidance.search),
      sinceGoalCheck_(canvas.log),
      potentials_(canvas, display, rules, guidance.fields),
      keys_(guidance.temperature(facts), weighted) {
  if (!search_) return;
  search_->limit = static_cast<int>(guidance.limit(facts));
  search_->depthCoefficient = guidance.depthCoefficient(facts);
}

bool Guide::ensureGoal(Random& random) {
  if (goal_ || guidance_.observations.empty()) return true;
  goal_ = Goal::set(guidance_.observations, canvas_);
  if (!goal_) return false;
  sinceGoalCheck_.moveToTurnStart();
  if (search_) {
    trajectory_ = search(rules_.rules(), *goal_, *search_, canvas_, random);
  } else {
    potentials_.setToBackwardReach(*goal_);
  }
  return true;
}

bool Guide::dropGoalIfMet() {
  if (!goal_) return false;
  const bool met = goal_->isMet(canvas_.grid, sinceGoalCheck_.backlog());
  sinceGoalCheck_.moveToTurnStart();
  if (met) goal_.reset();
  return met;
}

}  // namespace gridloom
