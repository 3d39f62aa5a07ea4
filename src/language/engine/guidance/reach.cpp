#include "language/engine/guidance/reach.hpp"

#include <algorithm>
#include <array>
#include <vector>

namespace gridloom {
namespace {

class BackwardReach {
 public:
  BackwardReach(Canvas& canvas, std::span<Distance* const> levels)
      : canvas_(canvas),
        layout_(canvas.grid.layout()),
        alphabet_(canvas.grid.alphabet()),
        levels_(levels),
        facts_(alphabet_.valueCount() + 1),
        factWords_(facts_.size()),
        factCounts_(facts_.size()),
        active_(Buffer<Word>::zeroed(wordsFor(layout_.wordCapacity() / simd::blockWords))) {}

  void find(std::span<const Rule> rules, const Goal& goal) {
    for (Value value = 0; value < alphabet_.border(); ++value) {
      if (levels_[value] != nullptr) writeLevelZero(value, goal);
    }
    for (const Rule& rule : rules) {
      if (fitsIn(rule.input.size, layout_.size())) addRule(rule, goal);
    }
    activate(layout_.first(), layout_.last());
    for (Distance level = 1; fireRules(); ++level) {
      for (const simd::FactRun& run : found_) record(run, level);
    }
  }

 private:
  struct Derivation {
    std::vector<simd::Term> needs;
    std::vector<simd::Term> gives;
    ValueSet needed;
    Buffer<Word> pending;  ///< The origins at which it has not fired yet.
  };

  void writeLevelZero(Value value, const Goal& goal) {
    const ValueSet ending = goal.originalsEndingAs(value);
    std::array<Distance, ValueSet::capacity> levelOf{};
    for (Value original = 0; original <= alphabet_.border(); ++original) {
      levelOf[original] = ending.contains(original) ? 0 : unreached;
    }
    std::transform(goal.originals(), goal.originals() + layout_.cellCapacity(), levels_[value],
                   [&](Value original) { return levelOf[original]; });
  }

  /// The border's number stands for one more fact, "this cell is inside the grid".
  simd::Term termFor(Point at, Value value, const Goal& goal) {
    if (facts_[value].empty()) {
      const ValueSet holders =
          value == alphabet_.border() ? alphabet_.set(alphabet_.wildcard()) : goal.originalsEndingAs(value);
      facts_[value].resize(layout_.wordCapacity());
      factWords_[value] = facts_[value].data();
      factCounts_[value] =
          simd::kernels().selectCells(goal.originals(), holders, {0, layout_.wordCapacity()}, facts_[value].data());
    }
    return {layout_.offset(at), value};
  }

  void addRule(const Rule& rule, const Goal& goal) {
    Derivation derivation;
    forEachPoint(rule.input.size, [&](Point at) {
      if (rule.output[at] != unchanged) {
        derivation.needs.push_back(termFor(at, rule.output[at], goal));
      } else if (guards({}, at)) {
        derivation.needs.push_back(termFor(at, alphabet_.border(), goal));
      }
      if (const auto given = representative(rule.input[at], alphabet_))
        derivation.gives.push_back(termFor(at, *given, goal));
    });
    std::ranges::sort(derivation.needs, {}, [&](simd::Term need) { return factCounts_[need.plane]; });
    for (const simd::Term need : derivation.needs) derivation.needed.insert(static_cast<Value>(need.plane));
    gained_ = gained_ | derivation.needed;
    derivation.pending.assign(layout_.wordCapacity(), ~Word{0});
    extent_ = std::max(extent_, layout_.offset(lastPoint(rule.input.size)));
    derivations_.push_back(std::move(derivation));
  }

  /// Marks the blocks of origins whose patterns can cover these cells.
  void activate(Cell from, Cell to) {
    const WordRange words =
        Layout::wordsBetween(std::max(layout_.first(), from - extent_), std::min(to, layout_.last()));
    for (std::size_t word = words.begin; word < words.end; word += simd::blockWords) {
      setBit(active_.data(), word / simd::blockWords);
    }
  }

  /// One round. Returns whether it found anything.
  bool fireRules() {
    found_.clear();
    const simd::Kernels& kernels = simd::kernels();
    for (Derivation& rule : derivations_) {
      if ((rule.needed & gained_).empty()) continue;
      const simd::Inference inference{rule.needs, rule.gives};
      forEachBit(active_.data(), {0, active_.size()}, [&](int block) {
        simd::FactRun* const room = found_.room(rule.gives.size() * simd::blockWords + 1);
        found_.endAt(kernels.infer(factWords_.data(), inference, block, rule.pending.data(), room));
        canvas_.watchdog.spend(1);
      });
    }
    gained_ = {};
    std::ranges::fill(active_, 0);
    return !found_.empty();
  }

  void record(const simd::FactRun& run, Distance level) {
    Word* const facts = facts_[run.plane].data();
    const Word fresh = run.bits & ~bitsAt(facts, run.start);
    if (fresh == 0) return;
    gained_.insert(static_cast<Value>(run.plane));
    setBitsAt(facts, run.start, fresh);
    activate(run.start + std::countr_zero(fresh), run.start + 63 - std::countl_zero(fresh));
    if (Distance* const row = levels_[run.plane]) forEachBit(fresh, [&](int bit) { row[run.start + bit] = level; });
  }

  Canvas& canvas_;
  const Layout& layout_;
  const Alphabet& alphabet_;
  std::span<Distance* const> levels_;
  std::vector<Buffer<Word>> facts_;
  std::vector<const Word*> factWords_;
  std::vector<std::size_t> factCounts_;  ///< At level 0.
  std::vector<Derivation> derivations_;
  int extent_ = 0;
  /// What the last round touched: values, and blocks of origins.
  ValueSet gained_;
  Buffer<Word> active_;
  Buffer<simd::FactRun> found_;
};

}  // namespace

std::optional<Value> representative(SetId set, const Alphabet& alphabet) {
  return set == alphabet.wildcard() ? std::nullopt : std::optional(alphabet.set(set).lowest());
}

void findBackwardReach(std::span<const Rule> rules, const Goal& goal, Canvas& canvas,
                       std::span<Distance* const> levels) {
  BackwardReach(canvas, levels).find(rules, goal);
}

}  // namespace gridloom
