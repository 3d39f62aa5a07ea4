// <one> applies one match on each turn.
#include "language/nodes/rewriter.hpp"

namespace gridloom {
namespace {

class OneRunner final : public Rewriter {
 public:
  OneRunner(Context& context, const RewriterSettings& settings)
      : Rewriter(context, settings, PlacedRules::IdleWrites::drop, KnownSet::cleared) {}

  bool call() override {
    if (!prepare()) return false;
    if (guided_) {
      if (hasTrajectory()) return playTrajectory();
      if (settings_.guidance.ranks()) return applyBestMatch();
    }
    return weighted() ? applyWeightedMatch() : applyRandomMatch();
  }

 private:
  /// The list holds matches that have since been spoilt. They are found out only when they are drawn.
  bool applyRandomMatch() {
    const Value* const cells = canvas_.grid.cells();
    const std::uint8_t* const membership = canvas_.grid.alphabet().membership();
    while (!list_.entries().empty()) {
      const Match match = list_.remove(random_.below(list_.entries().size()));
      if (finder_.rules()[match.rule].matches(cells + match.origin, membership)) return apply(match);
    }
    return false;
  }

  bool applyWeightedMatch() {
    if (!weightedMatches_) weightedMatches_.emplace(settings_.rules.rules(), weights_);
    weightedMatches_->takeFrom(list_);
    const std::uint8_t* const membership = canvas_.grid.alphabet().membership();
    while (const std::optional<Match> match = weightedMatches_->draw(list_, random_)) {
      if (finder_.rules()[match->rule].matches(canvas_.grid.cells() + match->origin, membership)) return apply(*match);
    }
    return false;
  }

  bool applyBestMatch() {
    if (guide_->dropGoalIfMet()) return false;
    const Value* const cells = canvas_.grid.cells();
    const std::uint8_t* const membership = canvas_.grid.alphabet().membership();
    const Potentials& potentials = guide_->potentials();
    Keys& keys = guide_->keys();
    keys.beginCall();
    canvas_.watchdog.spend(list_.entries().size());
    std::optional<Match> best;
    for (std::size_t place = 0; place < list_.entries().size();) {
      const Match match = list_.entries()[place];
      if (!finder_.rules()[match.rule].matches(cells + match.origin, membership)) {
        list_.remove(place);
        continue;
      }
      const std::optional<std::int64_t> cost = potentials.costOf(match, cells);
      const double weight = weightOf(match);
      if (cost && weight > 0 && keys.offer(*cost, random_.real(), weight)) best = match;
      ++place;
    }
    return best && apply(*best);
  }

  bool apply(Match match) {
    const std::span<const Write> writes = finder_.rules()[match.rule].writes;
    Value* const cells = canvas_.grid.cells();
    Buffer<Cell>& log = canvas_.log.entries();
    Cell* logged = log.room(writes.size());
    for (const Write write : writes) {
      const Cell cell = match.origin + write.offset;
      *logged = cell;
      logged += std::exchange(cells[cell], write.value) != write.value ? 1 : 0;
    }
    log.endAt(logged);
    counter_.add();
    ++canvas_.rewrites;
    if (canvas_.isTraced()) canvas_.trace(numberOf(match));
    if (pastes_) paste(match);
    return true;
  }
};

std::unique_ptr<Node> loadOne(Reader& reader, const Scope& scope) {
  return std::make_unique<RewriterNode<OneRunner>>(readRewriter(reader, scope, false));
}

}  // namespace

NodeKind oneKind() { return {rewriterSpec("one", "Applies one match on each turn."), loadOne}; }

}  // namespace gridloom
