// Rules become a graph of goals. Every deadlock that rules could force is found here, once, with the rule to blame: a
// circle, which covers a goal that depends on its equal, and a goal that needs one object in two states.
#include "generators/quest/rules.hpp"

#include <algorithm>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"

namespace gridloom::quest {
namespace {

/// The kind's goals that a subject's state means: also those that lie beyond it, or the rule could be skipped.
std::vector<int> goalsMeant(const Kind& kind, int state) {
  std::vector<int> goals = kind.goalStates;
  if (state == none) return goals;
  std::erase_if(goals, [&](int goal) {
    return goal != state && std::ranges::count(kind.route(0, goal), state, &Transition::to) == 0;
  });
  return goals;
}

class GoalGraph {
 public:
  explicit GoalGraph(const Universe& universe) : universe_(universe) {
    for (int object = 0; object < std::ssize(universe.objects); ++object) {
      for (const int state : universe.kindOf(object).goalStates) drafts_[{object, state}].goal = {object, state};
    }
  }

  void add(const Before& rule) {
    const std::vector<int> states = goalsMeant(universe_.kinds[rule.then.kind], rule.then.state);
    if (states.empty()) return;
    for (const int object : universe_.kinds[rule.then.kind].objects) {
      for (const int earlier : universe_.partners(object, rule.first.kind)) {
        for (const int state : states) link({earlier, rule.first.state}, drafts_.at({object, state}), rule);
      }
    }
  }

  void markLast(const Kind& kind, int state) {
    for (const int goal : goalsMeant(kind, state)) {
      for (const int object : kind.objects) drafts_.at({object, goal}).goal.last = true;
    }
  }

  std::vector<Goal> finish() {
    for (auto& [key, draft] : drafts_) number(draft);
    return std::move(goals_);
  }

 private:
  using Key = std::pair<int, int>;  ///< An object and its state.

  struct Draft {
    Goal goal;
    std::map<Key, const Before*> needs;
    int index = none;
  };

  /// A goal that is being numbered, and the rule that is being followed from it.
  struct Visit {
    const Draft* draft;
    const Before* rule;
  };

  void link(Key need, Draft& draft, const Before& rule) {
    if (++links_ > limits::questLinks) {
      throw rule.then.location.error("the rules join more than " + std::to_string(limits::questLinks) +
                                     " pairs of goals");
    }
    draft.needs.emplace(need, &rule);
    draft.goal.triggered |= rule.isTrigger;
  }

  /// Adds the goal to the list, after all that it needs. limits::questGoals bounds the recursion.
  int number(Draft& draft) {
    if (draft.index != none) return draft.index;
    refuseCircle(draft);
    for (const auto& [key, rule] : draft.needs) {
      path_.push_back({&draft, rule});
      draft.goal.needs.push_back(number(drafts_.at(key)));
      path_.pop_back();
    }
    gatherPrerequisites(draft);
    checkAttainable(draft.goal);
    draft.index = static_cast<int>(goals_.size());
    goals_.push_back(draft.goal);
    return draft.index;
  }

  void refuseCircle(const Draft& draft) const {
    const auto start = std::ranges::find(path_, &draft, &Visit::draft);
    if (start == path_.end()) return;
    constexpr std::ptrdiff_t mostNotes = 8;
    const std::ptrdiff_t length = path_.end() - start;
    Diagnostic circle = start->rule->first.location.diagnostic(
        Severity::error, "the rules contradict each other: " + universe_.describe(draft.goal) +
                             " must come before itself" +
                             (length > mostNotes ? ", in a circle of " + std::to_string(length) + " goals" : ""));
    const auto end = start + (length > 1 ? std::min(length, mostNotes) : 0);
    for (auto visit = start; visit != end; ++visit) {
      const Draft& need = visit + 1 != path_.end() ? *visit[1].draft : draft;
      circle.notes.push_back(visit->rule->first.location.diagnostic(
          Severity::note, universe_.describe(need.goal) + " comes before " + universe_.describe(visit->draft->goal)));
    }
    throw Error({circle});
  }

  void gatherPrerequisites(Draft& draft) const {
    Goal& goal = draft.goal;
    std::vector<int> needed(universe_.objects.size(), none);
    for (const auto& [key, rule] : draft.needs) {
      const Location& blame = rule->first.location;
      const auto require = [&](int index) {
        const int rival = std::exchange(needed[goals_[index].object], index);
        if (rival == none || rival == index) return;
        throw blame.error("the rules contradict each other: " + universe_.describe(goal) + " needs both " +
                          universe_.describe(goals_[rival]) + " and " + universe_.describe(goals_[index]));
      };
      const int index = drafts_.at(key).index;
      const Goal& need = goals_[index];
      if (need.last) {
        throw blame.error("the rules contradict each other: " + universe_.describe(need) +
                          " is last, but comes before " + universe_.describe(goal));
      }
      std::ranges::for_each(need.prerequisites, require);
      require(index);
      goal.chain = std::max(goal.chain, need.chain + 1);
    }
    goal.revisits = needed[goal.object] != none;
    std::erase(needed, none);
    std::ranges::sort(needed);
    goal.prerequisites = std::move(needed);
  }

  void checkAttainable(const Goal& goal) const {
    int from = 0;
    for (const int index : goal.prerequisites) {
      if (goals_[index].object == goal.object) from = goals_[index].state;
    }
    const Kind& kind = universe_.kindOf(goal.object);
    if (from == goal.state) {
      throw kind.location.error("the goal " + universe_.describe(goal) +
                                " holds from the start; drop it, or put another state of the object before it");
    }
    if (!kind.hasRoute(from, goal.state)) {
      throw kind.location.error("no events lead from " + quote(kind.states[from]) + " to the goal " +
                                universe_.describe(goal));
    }
  }

  const Universe& universe_;
  std::map<Key, Draft> drafts_;
  std::vector<Visit> path_;
  std::vector<Goal> goals_;
  int links_ = 0;
};

}  // namespace

std::vector<Goal> deriveGoals(const Universe& universe, const Rules& rules) {
  GoalGraph graph(universe);
  for (const Before& rule : rules.before) graph.add(rule);
  for (const auto& [kind, state] : rules.last) graph.markLast(universe.kinds[kind], state);
  return graph.finish();
}

}  // namespace gridloom::quest
