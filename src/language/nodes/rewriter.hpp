// What <one> and <all> share: their attributes, and keeping a list of matches up to date.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "language/engine/context.hpp"
#include "language/engine/guidance/guide.hpp"
#include "language/engine/match_finder.hpp"
#include "language/engine/weighted_matches.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {

struct RewriterSettings {
  RuleSet rules;
  Guidance guidance;
  Formula steps;
  std::vector<Formula> weights;  ///< For each written rule, or empty if none has a `weight`.
};

ElementSpec rewriterSpec(std::string_view name, std::string_view help);
/// `together` says whether a search's move is a set of matches.
RewriterSettings readRewriter(Reader& reader, const Scope& scope, bool together);

template <class NodeRunner>
class RewriterNode final : public Node {
 public:
  explicit RewriterNode(RewriterSettings settings) : settings_(std::move(settings)) {}

  [[nodiscard]] NodeRules rules() const override {
    return {settings_.rules.rules(), &settings_.rules.alphabet(), &settings_.rules.alphabet()};
  }

 private:
  std::unique_ptr<Runner> makeRunner(Context& context) const override {
    return std::make_unique<NodeRunner>(context, settings_);
  }

  RewriterSettings settings_;
};

class Rewriter : public Runner {
 public:
  void reset() final;

 protected:
  /// What emptying the list does to the set of known matches.
  enum class KnownSet { cleared, kept };

  Rewriter(Context& context, const RewriterSettings& settings, PlacedRules::IdleWrites idleWrites, KnownSet knownSet);

  /// Brings the list up to date. Returns false if the node fails.
  bool prepare() {
    if (guided_ || counter_.usedUp() || !sincePrepared_.isOpen()) return prepareInFull();
    finder_.scanLog(sincePrepared_.backlog(), list_);
    sincePrepared_.moveToTurnStart();
    return true;
  }

  [[nodiscard]] bool hasTrajectory() const { return guide_ && guide_->trajectory(); }
  bool playTrajectory();

  [[nodiscard]] bool weighted() const { return !weights_.empty(); }
  [[nodiscard]] double weightOf(Match match) const { return weighted() ? weights_[numberOf(match)] : 1; }
  [[nodiscard]] int numberOf(Match match) const { return settings_.rules.rules()[match.rule].number; }

  /// For a match that has been applied.
  void paste(Match match);

  Canvas& canvas_;
  Notes& notes_;
  Random& random_;
  Facts& facts_;
  Display& display_;
  const RewriterSettings& settings_;
  const bool guided_;
  const bool pastes_;
  MatchFinder finder_;
  MatchList list_;
  StepCounter counter_;
  std::unique_ptr<Guide> guide_;
  std::vector<double> weights_;  ///< Worked out once after each reset, with the greatest as 1.
  std::optional<WeightedMatches> weightedMatches_;

 private:
  bool prepareInFull();
  void emptyList();
  void weighRules();

  KnownSet knownSet_;
  ChangeLog::Cursor sincePrepared_;
};

}  // namespace gridloom
