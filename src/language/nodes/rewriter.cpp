#include "language/nodes/rewriter.hpp"

#include <algorithm>
#include "language/compiler/formulas.hpp"
#include "language/loading/rule_reader.hpp"
#include "language/nodes/guidance_reader.hpp"

namespace gridloom {
namespace {

const ElementSpec& ruleSpec() {
  static const ElementSpec spec{
      "rule", "A pattern, and what replaces it.",
      joined({patternAttributes(),
              {symmetryAttribute(), {"weight", AttributeType::real, "the relative chance of each match", "1", 0}}})};
  return spec;
}

}  // namespace

ElementSpec rewriterSpec(std::string_view name, std::string_view help) {
  return {.name = name,
          .help = help,
          .attributes = joined({ruleSpec().attributes, {stepsAttribute()}, guidanceAttributes()}),
          .parts = {&ruleSpec(), &fieldSpec(), &observeSpec()}};
}

RewriterSettings readRewriter(Reader& reader, const Scope& scope, bool together) {
  std::vector<Formula> weights;
  bool weighted = false;
  const auto readWeight = [&](Reader& rule) {
    weights.push_back(readFormula(rule, "weight", scope));
    weighted |= rule.has("weight");
  };
  RuleSet rules(readRules(reader, ruleSpec(), scope, readWeight), scope.alphabet(), RuleSet::Scans::fullAndLog);
  Guidance guidance = readGuidance(reader, scope);
  if (guidance.search) guidance.search->together = together;
  if (guidance.search && weighted)
    reader.reporter().warn(reader.locate("search"), "a search takes no notice of 'weight'");
  if (guidance.search && std::ranges::any_of(rules.rules(), [](const Rule& rule) { return rule.clip != nullptr; })) {
    reader.reporter().warn(reader.locate("search"), "a search writes only values, not a drawing's tiles and entities");
  }
  if (!weighted) weights.clear();
  return {std::move(rules), std::move(guidance), readSteps(reader, scope), std::move(weights)};
}

Rewriter::Rewriter(Context& context, const RewriterSettings& settings, PlacedRules::IdleWrites idleWrites,
                   KnownSet knownSet)
    : canvas_(context.canvas),
      notes_(context.notes),
      random_(context.random),
      facts_(context.facts),
      display_(context.display),
      settings_(settings),
      guided_(settings.guidance.any()),
      pastes_(std::ranges::any_of(settings.rules.rules(), [](const Rule& rule) { return rule.clip != nullptr; })),
      finder_(context.canvas, settings.rules, idleWrites),
      list_(settings.rules.rules().size(), context.canvas.grid.layout()),
      counter_(settings.steps, context.facts),
      knownSet_(knownSet),
      sincePrepared_(context.canvas.log) {}

void Rewriter::paste(Match match) {
  const Clip* const clip = settings_.rules.rules()[match.rule].clip.get();
  if (clip != nullptr) notes_.paste(*clip, canvas_.grid.layout().point(match.origin), canvas_.grid.size());
}

void Rewriter::emptyList() {
  if (knownSet_ == KnownSet::kept) {
    list_.abandon();
  } else {
    list_.forget();
  }
}

void Rewriter::reset() {
  counter_.reset();
  sincePrepared_.close();
  guide_.reset();
  weightedMatches_.reset();
  weights_.clear();
  emptyList();
}

void Rewriter::weighRules() {
  weights_ = valuesOf(settings_.weights, facts_);
  const double greatest = std::ranges::max(weights_);
  // However slight a weight is, it must not become 0, which turns its rule off.
  constexpr double slightest = 1e-300;
  for (double& weight : weights_) weight = weight > 0 ? std::max(weight / greatest, slightest) : 0;
}

bool Rewriter::prepareInFull() {
  if (counter_.usedUp()) {
    // Until its reset the node has no use for the log, and should not keep it long.
    sincePrepared_.close();
    guide_.reset();
    return false;
  }
  if (!weighted() && !settings_.weights.empty()) weighRules();
  if (guided_ && !guide_)
    guide_ = std::make_unique<Guide>(canvas_, display_, facts_, settings_.rules, settings_.guidance, weighted());
  if (guided_ && !guide_->ensureGoal(random_)) return false;

  std::optional<std::span<const Cell>> changed;
  if (sincePrepared_.isOpen()) {
    changed = sincePrepared_.backlog();
    finder_.scanLog(*changed, list_);
  } else {
    emptyList();
    finder_.scanGrid(list_);
  }
  if (guided_ && !guide_->potentials().updateFields(counter_.count() == 0, changed)) return false;
  sincePrepared_.moveToTurnStart();
  return true;
}

bool Rewriter::playTrajectory() {
  const Trajectory& trajectory = *guide_->trajectory();
  if (counter_.count() >= std::ssize(trajectory)) return false;
  const Value* value = trajectory[counter_.count()].data();
  canvas_.grid.layout().forEachCell([&](Cell cell) { canvas_.change(cell, *value++); });
  counter_.add();
  ++canvas_.rewrites;
  return true;
}

}  // namespace gridloom
