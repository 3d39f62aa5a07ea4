// <coop> lays a two-player puzzle into the grid, and then plays its solution, a move a turn.
#include <algorithm>
#include <array>
#include <optional>

#include "core/text.hpp"
#include "generators/coop/scene.hpp"
#include "language/compiler/formulas.hpp"
#include "language/engine/context.hpp"
#include "language/loading/symbols.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {
namespace {

/// In the order of coop::Ground.
const AttributeSpecs& groundAttributes() {
  using enum AttributeType;
  static const AttributeSpecs attributes{{"wall", text, "the value of walls", "#"},
                                         {"floor", text, "the value of plain floor", "."},
                                         {"furniture", text, "the value under the safe, closets and mirrors", "F"},
                                         {"open", text, "the value of an open door", "o"},
                                         {"shut", text, "the value of a shut door", "+"},
                                         {"zone", text, "the value of the floor of a camera that is off", ":"},
                                         {"watched", text, "the value of the floor of a camera that is on", "!"}};
  return attributes;
}

class Coop final : public Node {
 public:
  Coop(Reader& reader, const Scope& scope)
      : name_(reader.text("name")), switchChance_(readFormula(reader, "switch_chance", scope)) {
    for (const coop::Quantity& quantity : coop::quantities()) {
      bounds_.push_back(
          {readFormula(reader, quantity.least.name, scope), readFormula(reader, quantity.most.name, scope)});
    }
    for (const AttributeSpec& ground : groundAttributes()) {
      values_.push_back(readValue(reader, ground.name, scope.alphabet()));
    }
  }

  [[nodiscard]] Value valueOf(coop::Ground ground) const { return values_[static_cast<int>(ground)]; }

  /// Throws RunFailure.
  coop::Puzzle makePuzzle(Facts& facts) const {
    const coop::Request request = requestIn(facts);
    if (std::string objection = coop::objectionTo(request); !objection.empty()) fail(std::move(objection));
    const Size needed = coop::Arrangement::sizeFor(request.rooms.most);
    if (const Size size = facts.grid.size(); !size.flat() || !fitsIn(needed, size)) {
      fail("with max_rooms at " + std::to_string(request.rooms.most) + ", the grid must be flat and at least " +
           formatSize(needed) + ", but it is " + formatSize(size));
    }
    SideRandom random = facts.randoms.fresh(name_);
    coop::Effort effort(facts.watchdog);
    std::optional<coop::Puzzle> puzzle = coop::generate(request, random, effort);
    if (!puzzle) fail("found no such puzzle; ask for fewer steps or things, or allow more rooms, doors and switches");
    return std::move(*puzzle);
  }

 private:
  std::unique_ptr<Runner> makeRunner(Context& context) const override;

  [[noreturn]] void fail(std::string_view reason) const {
    throw RunFailure{Cause::contradiction, location.diagnostic(Severity::error, reason)};
  }

  coop::Request requestIn(Facts& facts) const {
    coop::Request request{.switchChance = switchChance_(facts)};
    for (std::size_t index = 0; index < bounds_.size(); ++index) {
      const auto& [least, most] = bounds_[index];
      request.*coop::quantities()[index].range = {static_cast<int>(least(facts)), static_cast<int>(most(facts))};
    }
    return request;
  }

  std::string name_;
  Formula switchChance_;
  std::vector<std::array<Formula, 2>> bounds_;  ///< In the order of coop::quantities().
  std::vector<Value> values_;
};

class CoopRunner final : public Runner {
 public:
  CoopRunner(const Coop& coop, Context& context)
      : coop_(coop), canvas_(context.canvas), notes_(context.notes), facts_(context.facts) {}

  bool call() override {
    if (!scene_) shots_ = scene_.emplace(coop_.makePuzzle(facts_), canvas_.grid.size()).shots();
    if (next_ == shots_.size()) return false;
    show(*scene_, shots_[next_++]);
    // Only now, so that a level that a turn limit stops in mid-play has no solution that does not fit it.
    if (next_ == shots_.size()) {
      for (auto& [key, value] : scene_->meta()) notes_.meta[key] = std::move(value);
    }
    return true;
  }

  /// Its randomness comes from its name, so it could only make the same puzzle again.
  void reset() override {}

 private:
  void show(const coop::Scene& scene, const coop::Shot& shot) {
    scene.paint(shot, [&](Point at, coop::Ground ground) {
      canvas_.change(canvas_.grid.layout().cell(at), coop_.valueOf(ground));
    });
    canvas_.watchdog.spend(notes_.entities.size() * shown_.size());
    std::erase_if(notes_.entities, [&](const Entity& entity) { return std::ranges::count(shown_, entity) > 0; });
    shown_ = scene.entities(shot);
    notes_.entities.insert(notes_.entities.end(), shown_.begin(), shown_.end());
  }

  const Coop& coop_;
  Canvas& canvas_;
  Notes& notes_;
  Facts& facts_;
  std::optional<coop::Scene> scene_;
  std::vector<coop::Shot> shots_;
  std::size_t next_ = 0;
  std::vector<Entity> shown_;
};

std::unique_ptr<Runner> Coop::makeRunner(Context& context) const {
  return std::make_unique<CoopRunner>(*this, context);
}

}  // namespace

NodeKind coopKind() {
  using enum AttributeType;
  AttributeSpecs attributes{{"name", text, "what its random numbers come from, besides the seed", "coop"},
                            {"switch_chance", real, "how likely a step is to change the player", "0.5", 0, 1}};
  for (const coop::Quantity& quantity : coop::quantities()) {
    for (const coop::Bound& bound : {quantity.least, quantity.most}) {
      attributes.push_back(
          {bound.name, integer, quantity.help, bound.usual, 1.0 * quantity.limits.least, 1.0 * quantity.limits.most});
    }
  }
  return {{"coop", "Makes a puzzle for two players, and plays its solution.", joined({attributes, groundAttributes()})},
          construct<Coop>};
}

}  // namespace gridloom
