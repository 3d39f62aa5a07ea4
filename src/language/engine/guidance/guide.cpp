#include "language/engine/guidance/guide.hpp"

namespace gridloom {

Guide::Guide(Context& context, const RuleSet& rules, const Guidance& guidance)
    : context_(context),
      rules_(rules),
      guidance_(guidance),
      search_(guidance.search),
      sinceGoalCheck_(context.log),
      potentials_(context, rules, guidance.fields),
      keys_(guidance.temperature(context)) {
  if (!search_) return;
  search_->limit = static_cast<int>(guidance.limit(context));
  search_->depthCoefficient = guidance.depthCoefficient(context);
}

bool Guide::ensureGoal() {
  if (goal_ || guidance_.observations.empty()) return true;
  goal_ = Goal::set(guidance_.observations, context_);
  if (!goal_) return false;
  sinceGoalCheck_.moveToTurnStart();
  if (search_) {
    trajectory_ = search(rules_.rules(), *goal_, *search_, context_);
  } else {
    potentials_.setToBackwardReach(*goal_);
  }
  return true;
}

bool Guide::dropGoalIfMet() {
  if (!goal_) return false;
  const bool met = goal_->isMet(context_.grid, sinceGoalCheck_.backlog());
  sinceGoalCheck_.moveToTurnStart();
  if (met) goal_.reset();
  return met;
}

}  // namespace gridloom
