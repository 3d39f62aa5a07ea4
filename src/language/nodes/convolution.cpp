// <convolution> is a cellular automaton whose rules count neighbours.
#include <algorithm>
#include <cmath>

#include "core/text.hpp"
#include "language/compiler/formulas.hpp"
#include "language/engine/automaton.hpp"
#include "language/engine/context.hpp"
#include "language/loading/symbols.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {
namespace {

using enum AttributeType;

const ElementSpec& convolutionRuleSpec() {
  static const ElementSpec spec{"rule",
                                "Changes a cell by its neighbours.",
                                {{"in", text, "the cell's value"},
                                 {"out", text, "its new value"},
                                 {"values", text, "the values of the neighbours that 'sum' counts"},
                                 {"sum", text, "how many such neighbours it takes, such as \"2,5..8\""},
                                 {"p", real, "the chance that the rule is tried on a cell", "1"}}};
  return spec;
}

ValueSet readSums(Reader& reader) {
  constexpr std::int64_t mostNeighbours = 26;
  ValueSet sums;
  for (const std::string_view item : split(reader.text("sum"), ',')) {
    const std::size_t dots = item.find("..");
    const auto least = parseInteger(item.substr(0, dots));
    const auto most = dots == std::string_view::npos ? least : parseInteger(item.substr(dots + 2));
    if (!least || !most || *least < 0) {
      throw reader.error("sum", "'sum' lists numbers and ranges, such as \"2,5..8\", not " + quote(item));
    }
    for (std::int64_t sum = *least; sum <= std::min(*most, mostNeighbours); ++sum) sums.insert(static_cast<Value>(sum));
  }
  return sums;
}

struct ConvolutionSettings {
  AutomatonSpec spec;  ///< Without the rules' draws, which follow from their chances.
  std::vector<Formula> chances;
  Formula steps;
};

void addRule(Reader& reader, const Scope& scope, ConvolutionSettings& settings) {
  const Alphabet& alphabet = scope.alphabet();
  AutomatonSpec& spec = settings.spec;
  AutomatonRule rule{readValue(reader, "in", alphabet), readValue(reader, "out", alphabet)};
  Formula chance = readFormula(reader, "p", scope);
  // On the root, `values` is there for the grid's sake.
  if (reader.has("sum") || (reader.has("values") && !reader.declares("origin"))) {
    const ValueSet counted = readValueSet(reader, "values", alphabet);
    rule.sums = readSums(reader);
    rule.counted = std::ranges::find(spec.countedSets, counted) - spec.countedSets.begin();
    if (rule.counted == spec.countedSets.size()) spec.countedSets.push_back(counted);
  }
  if (rule.input == rule.output) return;
  spec.rules.push_back(rule);
  settings.chances.push_back(std::move(chance));
}

class ConvolutionRunner final : public Runner {
 public:
  ConvolutionRunner(Context& context, const ConvolutionSettings& settings)
      : canvas_(context.canvas),
        random_(context.random),
        facts_(context.facts),
        chances_(settings.chances),
        spec_(settings.spec),
        counter_(settings.steps, context.facts) {}

  bool call() override {
    if (counter_.usedUp()) return false;
    if (!automaton_) startAutomaton();
    counter_.add();
    return automaton_->advance();
  }

  void reset() override {
    counter_.reset();
    automaton_.reset();
  }

 private:
  void startAutomaton() {
    for (std::size_t rule = 0; rule < chances_.size(); ++rule) {
      const double p = chances_[rule](facts_);
      const double greatest = std::clamp(std::ceil(p * Random::modulus) - 1, -1.0, 1.0 * Random::modulus);
      spec_.rules[rule].greatestDraw = p != 1 ? std::optional(static_cast<std::int32_t>(greatest)) : std::nullopt;
    }
    automaton_.emplace(canvas_, random_, spec_);
  }

  Canvas& canvas_;
  Random& random_;
  Facts& facts_;
  std::span<const Formula> chances_;
  AutomatonSpec spec_;
  StepCounter counter_;
  std::optional<Automaton> automaton_;
};

class Convolution final : public Node {
 public:
  Convolution(Reader& reader, const Scope& scope)
      : settings_{.steps = readSteps(reader, scope)}, alphabet_(scope.alphabet()) {
    if (reader.hasPart(convolutionRuleSpec())) {
      reader.forEachPart(convolutionRuleSpec(), [&](Reader& rule) { addRule(rule, scope, settings_); });
    } else {
      addRule(reader, scope, settings_);
    }
    const std::string_view neighborhood = reader.text("neighborhood");
    if (neighborhood == "NoCorners" && scope.size.flat()) {
      throw reader.error("neighborhood", "NoCorners is for 3D grids, but this one is " + formatSize(scope.size));
    }
    settings_.spec.adjacency = {.edges = neighborhood != "VonNeumann", .vertices = neighborhood == "Moore"};
    settings_.spec.periodic = reader.flag("periodic");
    for (const AutomatonRule& rule : settings_.spec.rules) {
      shown_.push_back({{{1, 1}, {rule.input}}, {{1, 1}, {rule.output}}, static_cast<int>(shown_.size())});
    }
  }

  [[nodiscard]] NodeRules rules() const override { return {shown_, &alphabet_, &alphabet_}; }

 private:
  std::unique_ptr<Runner> makeRunner(Context& context) const override {
    return std::make_unique<ConvolutionRunner>(context, settings_);
  }

  ConvolutionSettings settings_;
  const Alphabet& alphabet_;
  std::vector<Rule> shown_;  ///< What each rule does to its cell, without the neighbours.
};

}  // namespace

NodeKind convolutionKind() {
  const AttributeSpecs own = {{.name = "neighborhood",
                               .help = "VonNeumann, Moore or NoCorners",
                               .choices = {"VonNeumann", "Moore", "NoCorners"}},
                              {"periodic", flag, "wrap round the edges", "false"},
                              stepsAttribute()};
  return {{.name = "convolution",
           .help = "On each turn, changes every cell by the number of its neighbours.",
           .attributes = joined({own, convolutionRuleSpec().attributes}),
           .parts = {&convolutionRuleSpec()}},
          construct<Convolution>};
}

}  // namespace gridloom
