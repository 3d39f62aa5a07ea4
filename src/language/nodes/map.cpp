// <map> rewrites the grid into a new one, of another size and with other values.
#include <array>

#include "core/text.hpp"
#include "language/compiler/formulas.hpp"
#include "language/loading/bindings.hpp"
#include "language/loading/rule_reader.hpp"
#include "language/nodes/branch.hpp"
#include "language/nodes/kinds.hpp"
#include "language/nodes/loading.hpp"

namespace gridloom {
namespace {

struct Factor {
  std::int64_t numerator = 1;
  std::int64_t denominator = 1;

  [[nodiscard]] int times(int length) const {
    return static_cast<int>(std::min<std::int64_t>(length * numerator / denominator, INT32_MAX));
  }
};

struct Scale {
  std::array<Factor, 3> factors;
  Location location;

  [[nodiscard]] Point of(Point at) const {
    return {factors[0].times(at.x), factors[1].times(at.y), factors[2].times(at.z)};
  }
  [[nodiscard]] Size of(Size old) const {
    const Size size{factors[0].times(old.width), factors[1].times(old.height), factors[2].times(old.depth)};
    if (const std::string problem = sizeProblem(size); !problem.empty()) {
      throw location.error("cannot scale " + formatSize(old) + " by this: " + problem);
    }
    return size;
  }
};

Scale readScale(Reader& reader) {
  const std::vector<std::string_view> pieces = words(reader.text("scale"));
  Scale scale{.location = reader.locate("scale")};
  const auto malformed = [&] {
    return scale.location.error(
        "'scale' is three positive whole numbers or fractions, such as \"2 2 1\" or \"1/3 1/3 1\"");
  };
  if (pieces.size() != scale.factors.size()) throw malformed();
  const auto number = [&](std::string_view part) {
    Attribute alone = reader.attribute("scale");
    alone.value = part;
    const std::optional<Syntax> computed = parametricConstantOf(alone);
    return parseInteger(computed ? textOfConstant(*computed) : alone.value).value_or(0);
  };
  for (std::size_t axis = 0; axis < pieces.size(); ++axis) {
    const std::vector<std::string_view> parts = split(pieces[axis], '/');
    const Factor factor{number(parts[0]), parts.size() > 1 ? number(parts[1]) : 1};
    const auto [least, most] = std::minmax(factor.numerator, factor.denominator);
    if (parts.size() > 2 || least < 1 || most > INT32_MAX) throw malformed();
    scale.factors[axis] = factor;
  }
  return scale;
}

const ElementSpec& mapRuleSpec() {
  static const ElementSpec spec{"rule", "A pattern of the old grid, and what it puts on the new one.",
                                joined({patternAttributes(),
                                        {{"weight",
                                          AttributeType::real,
                                          "of the rules with a weight that match at a place, one is chosen by it",
                                          {},
                                          0},
                                         symmetryAttribute()}})};
  return spec;
}

struct MapSettings {
  Scale scale;
  std::shared_ptr<const GridSpec> grid;
  RuleSet rules;
  std::vector<Formula> weights;  ///< For each written rule. That of a rule which always applies is empty.
};

/// The grid with enough of itself repeated past its far edges that no pattern has to wrap.
Grid unrolled(const Grid& old, const RuleSet& rules, const Location& location) {
  Size reach;
  for (const Rule& rule : rules.rules()) reach = enclosing(reach, rule.input.size);
  const Size size{old.size().width + reach.width - 1, old.size().height + reach.height - 1,
                  old.size().depth + reach.depth - 1};
  if (const std::string problem = sizeProblem(size); !problem.empty())
    throw location.error("with its patterns, " + problem);
  Grid grid(size, old.alphabet(), reach);
  forEachPoint(size, [&](Point at) { grid[at] = old[wrapped(at, old.size())]; });
  return grid;
}

void stamp(const Box<Value>& output, Point origin, Grid& grid) {
  const bool wraps = !contains(grid.size(), origin + lastPoint(output.size));
  const Value* value = output.items.data();
  forEachPoint({1, output.size.height, output.size.depth}, [&](Point row) {
    Value* const cells = wraps ? nullptr : &grid[origin + row];
    for (int x = 0; x < output.size.width; ++x, ++value) {
      if (*value != unchanged) (wraps ? grid[wrapped(origin + row + Point{x}, grid.size())] : cells[x]) = *value;
    }
  });
}

class MapRunner final : public SequenceRunner {
 public:
  MapRunner(Context& context, const Branch& branch, const MapSettings& settings)
      : SequenceRunner(context, branch, nullptr), settings_(settings) {}

  bool call() override {
    if (std::exchange(mapped_, true)) return SequenceRunner::call();
    context_.flow.current = this;
    context_.replaceGrid(mappedGrid());
    for (const auto& [clip, origin] : std::exchange(pasted_, {})) {
      context_.canvas.watchdog.spend(1 + clip->drawing->entities.size());
      context_.notes.paste(*clip, origin, context_.canvas.grid.size());
    }
    return true;
  }

 private:
  Grid mappedGrid() {
    const Size oldSize = context_.canvas.grid.size();
    Grid next(settings_.scale.of(oldSize), *settings_.grid);
    const Grid old = unrolled(context_.canvas.grid, settings_.rules, node->location);
    const PlacedRules rules(settings_.rules, old, PlacedRules::IdleWrites::keep);
    context_.canvas.scanner.begin(old, rules);
    const std::vector<std::uint32_t> chosen = chooseRules(old, oldSize, rules);
    for (std::uint32_t index = 0; index < rules.count(); ++index) {
      const Rule& rule = *rules[index].rule;
      const bool isChosen = settings_.weights[rule.number] != nullptr;
      const bool pastes = rule.clip && (isChosen || twinsOf(rule).back() == &rule);
      forEachMatch(old, oldSize, rules[index], [&](Point origin) {
        if (isChosen && chosen[indexOf(origin, oldSize)] != index) return;
        stamp(rule.output, settings_.scale.of(origin), next);
        if (pastes) pasted_.emplace_back(rule.clip.get(), settings_.scale.of(origin));
        ++context_.canvas.rewrites;
        context_.canvas.trace(rule.number);
        context_.canvas.watchdog.spend(rule.output.items.size());
      });
    }
    return next;
  }

  template <class Visit>
  void forEachMatch(const Grid& old, Size oldSize, const PlacedRule& rule, const Visit& visit) {
    const simd::Census census = context_.canvas.scanner.match(rule);
    forEachBit(context_.canvas.scanner.origins(), census.words, [&](Cell cell) {
      const Point origin = old.layout().point(cell);
      if (contains(oldSize, origin)) visit(origin);
    });
    context_.canvas.spendOnGrid();
  }

  /// The variants of a written rule that have the input of this one, and so match wherever it does.
  [[nodiscard]] std::vector<const Rule*> twinsOf(const Rule& rule) const {
    std::vector<const Rule*> twins;
    const std::vector<Rule>& all = settings_.rules.rules();
    auto other = std::ranges::lower_bound(all, rule.number, {}, &Rule::number);
    for (; other != all.end() && other->number == rule.number; ++other) {
      if (other->input == rule.input) twins.push_back(&*other);
    }
    return twins;
  }

  /// For each old cell, the variant that is drawn among those with a weight that match there. Empty if none has one.
  std::vector<std::uint32_t> chooseRules(const Grid& old, Size oldSize, const PlacedRules& rules) {
    if (std::ranges::none_of(settings_.weights, [](const Formula& weight) { return weight != nullptr; })) return {};
    std::vector<double> weights;
    for (const Formula& weight : settings_.weights) weights.push_back(weight ? weight(context_.facts) : 0);
    SideRandom random = context_.sideRandoms.numbered("map");
    std::vector<std::uint32_t> chosen(oldSize.volume(), rules.count());
    std::vector<double> totals(chosen.size());
    for (std::uint32_t index = 0; index < rules.count(); ++index) {
      const Rule& rule = *rules[index].rule;
      const double weight = weights[rule.number] / static_cast<double>(twinsOf(rule).size());
      if (weight == 0) continue;
      forEachMatch(old, oldSize, rules[index], [&](Point origin) {
        const int cell = indexOf(origin, oldSize);
        totals[cell] += weight;
        if (random.real() * totals[cell] <= weight) chosen[cell] = index;
      });
    }
    return chosen;
  }

  const MapSettings& settings_;
  std::vector<std::pair<const Clip*, Point>> pasted_;
  bool mapped_ = false;
};

class Map final : public Branch {
 public:
  Map(MapSettings settings, std::vector<std::unique_ptr<Node>> children)
      : Branch(std::move(children)), settings_(std::move(settings)) {}

  [[nodiscard]] NodeRules rules() const override {
    return {settings_.rules.rules(), &settings_.rules.alphabet(), &settings_.grid->alphabet};
  }
  [[nodiscard]] std::optional<Size> newGridSize(Size old) const override { return settings_.scale.of(old); }
  [[nodiscard]] const GridSpec* newGrid() const override { return settings_.grid.get(); }

 private:
  std::unique_ptr<Runner> makeRunner(Context& context) const override {
    return std::make_unique<MapRunner>(context, *this, settings_);
  }

  MapSettings settings_;
};

std::unique_ptr<Node> loadMap(Reader& reader, const Scope& scope) {
  const Scale scale = readScale(reader);
  const Scope inner = withNewGrid(scope, reader, scale.of(scope.size));
  Scope reading = scope;
  reading.folder = inner.folder;
  std::vector<Rule> rules;
  std::vector<Formula> weights;
  reader.forEachPart(mapRuleSpec(), [&](Reader& rule) {
    const bool isChosen = rule.has("weight");
    Formula weight = isChosen ? readFormula(rule, "weight", scope) : nullptr;
    addVariants(readRule(rule, reading, inner), rule, isChosen ? withSymmetry(reading, rule) : reading, isChosen,
                rules);
    weights.push_back(std::move(weight));
  });
  return std::make_unique<Map>(
      MapSettings{scale, inner.grid, {std::move(rules), scope.alphabet(), RuleSet::Scans::full}, std::move(weights)},
      loadChildNodes(reader, inner));
}

}  // namespace

NodeKind mapKind() {
  return {
      {.name = "map",
       .help = "Rewrites the grid into a new one, and then runs its children on that.",
       .attributes = joined({{{.name = "scale", .help = "a factor for each axis, such as \"2 2 1\" or \"1/3 1/3 1\""},
                              symmetryAttribute()},
                             gridAttributes()}),
       .parts = {&mapRuleSpec()},
       .holdsNodes = true},
      loadMap};
}

}  // namespace gridloom
