// What <one> and <all> share: their attributes, and keeping a list of matches up to date.
#pragma once

#include <memory>
#include <optional>

#include "engine/guidance/guide.hpp"
#include "engine/match_finder.hpp"
#include "nodes/kinds.hpp"

namespace gridloom {

struct RewriterSettings {
  RuleSet rules;
  Guidance guidance;
  std::int64_t steps = 0;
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

  Context& context_;
  const RewriterSettings& settings_;
  const bool guided_;
  MatchFinder finder_;
  MatchList list_;
  StepCounter counter_;
  std::unique_ptr<Guide> guide_;

 private:
  bool prepareInFull();
  void emptyList();

  KnownSet knownSet_;
  ChangeLog::Cursor sincePrepared_;
};

}  // namespace gridloom
