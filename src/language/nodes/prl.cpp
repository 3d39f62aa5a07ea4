// <prl> applies every match at once, each with its rule's probability.
#include <algorithm>

#include "language/compiler/formulas.hpp"
#include "language/engine/context.hpp"
#include "language/engine/probe_order.hpp"
#include "language/loading/rule_reader.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {
namespace {

/// Rules are matched against a copy of the grid and written straight to it, so that the last write to a cell holds.
class PrlRunner final : public Runner {
 public:
  PrlRunner(Context& context, const RuleSet& rules, std::span<const Formula> chances, const Formula& steps)
      : canvas_(context.canvas),
        notes_(context.notes),
        random_(context.random),
        facts_(context.facts),
        rules_(rules, context.canvas.grid, PlacedRules::IdleWrites::drop),
        chanceFormulas_(chances),
        counter_(steps, context.facts) {}

  bool call() override {
    if (counter_.usedUp()) return false;
    if (counter_.count() == 0) chances_ = valuesOf(chanceFormulas_, facts_);
    const Grid& grid = canvas_.grid;
    before_.assign({grid.cells(), grid.layout().cellCapacity()});
    canvas_.scanner.begin(grid, before_.data(), grid.layout().words(), rules_.extent());
    std::size_t accepted = 0;
    for (std::uint32_t rule = 0; rule < rules_.count(); ++rule) {
      const simd::Census census = canvas_.scanner.match(rules_[rule]);
      const std::size_t applied = census.count > 0 ? apply(rules_[rule], census) : 0;
      canvas_.trace(rules_[rule].rule->number, applied);
      accepted += applied;
      canvas_.spendOnGrid();
    }
    counter_.add();
    canvas_.rewrites += static_cast<std::int64_t>(accepted);
    return accepted > 0;
  }

  void reset() override {
    counter_.reset();
    before_ = {};
    matches_ = {};
    chosen_ = {};
  }

 private:
  /// Returns how many matches were accepted.
  std::size_t apply(const PlacedRule& rule, simd::Census census) {
    const Word* const origins = canvas_.scanner.origins();
    if (chances_[rule.rule->number] < 1) return applySome(rule, origins, census);
    random_.skip(census.count);
    if (orderMatters(rule)) {
      for (const Match match : inProbeOrder(rule, origins, census)) write(rule, match.origin);
    } else {
      for (const Write write : rule.writes) {
        simd::kernels().paint(origins, census.words, write.value, before_.data() + write.offset,
                              canvas_.grid.cells() + write.offset);
      }
    }
    return census.count;
  }

  std::size_t applySome(const PlacedRule& rule, const Word* origins, simd::Census census) {
    random_.sample(census.count, Random::greatestDrawWithin(chances_[rule.rule->number]), chosen_);
    if (chosen_.empty()) return 0;
    if (rule.size().volume() == 1) {
      // Probe order is scan order here, so the accepted matches can be picked out without listing the others.
      simd::kernels().bitsOfRanks(origins, census.words, chosen_);
      for (const Cell origin : chosen_) write(rule, origin);
    } else {
      const std::span<const Match> matches = inProbeOrder(rule, origins, census);
      for (const std::int32_t rank : chosen_) write(rule, matches[rank].origin);
    }
    return chosen_.size();
  }

  /// The order of a rule's matches shows only in the log, and where two of them write different values to a cell.
  [[nodiscard]] bool orderMatters(const PlacedRule& rule) const {
    return canvas_.log.isRead() || rule.rule->clip != nullptr ||
           std::ranges::any_of(rule.writes, [&](Write write) { return write.value != rule.writes.front().value; });
  }

  std::span<const Match> inProbeOrder(const PlacedRule& rule, const Word* origins, simd::Census census) {
    matches_.clear();
    appendInProbeOrder(origins, census, canvas_.grid.layout(), rule.size(), 0, matches_);
    return matches_;
  }

  void write(const PlacedRule& rule, Cell origin) {
    for (const Write write : rule.writes) {
      const Cell cell = origin + write.offset;
      if (before_[cell] == write.value) continue;
      canvas_.grid[cell] = write.value;
      canvas_.log.entries().push(cell);
    }
    if (rule.rule->clip) notes_.paste(*rule.rule->clip, canvas_.grid.layout().point(origin), canvas_.grid.size());
  }

  Canvas& canvas_;
  Notes& notes_;
  Random& random_;
  Facts& facts_;
  PlacedRules rules_;
  std::span<const Formula> chanceFormulas_;
  std::vector<double> chances_;  ///< For each written rule.
  StepCounter counter_;
  Buffer<Value> before_;
  Buffer<Match> matches_;
  Buffer<std::int32_t> chosen_;
};

const ElementSpec& prlRuleSpec() {
  static const ElementSpec spec{
      "rule", "A pattern, and what replaces it.",
      joined({patternAttributes(),
              {symmetryAttribute(), {"p", AttributeType::real, "the chance that a match is applied", "1"}}})};
  return spec;
}

class Prl final : public Node {
 public:
  Prl(Reader& reader, const Scope& scope)
      : rules_(readRules(reader, prlRuleSpec(), scope,
                         [&](Reader& rule) { chances_.push_back(readFormula(rule, "p", scope)); }),
               scope.alphabet(), RuleSet::Scans::full),
        steps_(readSteps(reader, scope)) {}

  [[nodiscard]] NodeRules rules() const override { return {rules_.rules(), &rules_.alphabet(), &rules_.alphabet()}; }

 private:
  std::unique_ptr<Runner> makeRunner(Context& context) const override {
    return std::make_unique<PrlRunner>(context, rules_, chances_, steps_);
  }

  std::vector<Formula> chances_;
  RuleSet rules_;
  Formula steps_;
};

}  // namespace

NodeKind prlKind() {
  return {{.name = "prl",
           .help = "On each turn, applies every match at once.",
           .attributes = joined({prlRuleSpec().attributes, {stepsAttribute()}}),
           .parts = {&prlRuleSpec()}},
          construct<Prl>};
}

}  // namespace gridloom
