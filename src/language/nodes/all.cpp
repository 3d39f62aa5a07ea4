// <all> applies, on each turn, as many matches as do not write the same cell.
#include <algorithm>

#include "language/nodes/rewriter.hpp"

namespace gridloom {
namespace {

class AllRunner final : public Rewriter {
 public:
  /// Only guidance makes it matter that a match is left known but unapplied. Without it the set need not be kept.
  AllRunner(Context& context, const RewriterSettings& settings)
      : Rewriter(context, settings, PlacedRules::IdleWrites::keep,
                 settings.guidance.any() ? KnownSet::kept : KnownSet::cleared) {}

  bool call() override {
    if (!prepare()) return false;
    if (hasTrajectory()) return playTrajectory();
    Buffer<Match>& matches = list_.entries();
    if (matches.empty()) return false;
    canvas_.watchdog.spend(matches.size());
    if (settings_.guidance.ranks() || weighted()) {
      rank(matches);
      // A guided node succeeds even so, as in MarkovJunior.
      if (matches.empty() && weighted()) return false;
    } else {
      shuffle(matches);
    }
    if (list_.hasKnownSet()) {
      const MatchSet known = list_.known();
      for (const Match match : matches) known.erase(match);
    }
    apply(matches);
    matches.clear();
    counter_.add();
    return true;
  }

 private:
  void shuffle(Buffer<Match>& matches) {
    Match* const order = matches.data();
    for (std::size_t i = 0; i < matches.size();) {
      for (const std::int32_t draw : random_.take(matches.size() - i)) {
        std::swap(order[i], order[Random::scaled(draw, i + 1)]);
        ++i;
      }
    }
  }

  std::optional<double> keyOf(Match match) {
    const double weight = weightOf(match);
    if (weight == 0) return std::nullopt;
    if (!guide_) return weightedDraw(random_.real(), weight);
    const std::optional<std::int64_t> cost = guide_->potentials().costOf(match, canvas_.grid.cells());
    return cost ? std::optional(guide_->keys().keyOf(*cost, random_.real(), weight)) : std::nullopt;
  }

  /// Sorts by falling key, and leaves out the rejected matches, which stay known.
  void rank(Buffer<Match>& matches) {
    list_.known();
    if (guide_) guide_->keys().beginCall();
    ranked_.clear();
    for (const Match match : matches) {
      if (const std::optional<double> key = keyOf(match)) ranked_.push({*key, ranked_.size(), match});
    }
    std::ranges::sort(
        ranked_, [](const Ranked& a, const Ranked& b) { return a.key != b.key ? a.key > b.key : a.place < b.place; });
    matches.resize(ranked_.size());
    std::ranges::transform(ranked_, matches.begin(), &Ranked::match);
  }

  /// No value has the top bit, so until the end of the turn it marks the cells that have been written.
  void apply(std::span<const Match> matches) {
    constexpr Value written = 0x80;
    Value* const cells = canvas_.grid.cells();
    const PlacedRule* const rules = finder_.rules().data();
    Buffer<Cell>& log = canvas_.log.entries();
    const std::size_t firstEntry = log.size();
    const bool noted = canvas_.isTraced() || pastes_;
    std::int64_t applied = 0;
    for (const Match match : matches) {
      const std::span<const Write> writes = rules[match.rule].writes;
      Value* const origin = cells + match.origin;
      Value marks = 0;
      for (const Write write : writes) marks |= origin[write.offset];
      if ((marks & written) != 0) continue;
      Cell* logged = log.room(writes.size());
      for (const Write write : writes) {
        origin[write.offset] = write.value | written;
        *logged++ = match.origin + write.offset;
      }
      log.endAt(logged);
      ++applied;
      if (noted) {
        canvas_.trace(numberOf(match));
        paste(match);
      }
    }
    for (const Cell cell : std::span(log).subspan(firstEntry)) cells[cell] ^= written;
    canvas_.rewrites += applied;
  }

  struct Ranked {
    double key;
    std::size_t place;
    Match match;
  };

  Buffer<Ranked> ranked_;
};

std::unique_ptr<Node> loadAll(Reader& reader, const Scope& scope) {
  return std::make_unique<RewriterNode<AllRunner>>(readRewriter(reader, scope, true));
}

}  // namespace

NodeKind allKind() {
  return {rewriterSpec("all", "On each turn, applies as many matches as do not write the same cell."), loadAll};
}

}  // namespace gridloom
