// <quest> locks a level's doors, and hides what opens them. The work is in quest/laying.cpp.
#include "generators/quest/laying.hpp"
#include "language/compiler/formulas.hpp"
#include "language/nodes/action.hpp"
#include "language/nodes/kinds.hpp"
#include "language/universes/universe_reader.hpp"

namespace gridloom {
namespace {

std::shared_ptr<const quest::Universe> readUniverse(Reader& reader, const Scope& scope) {
  const std::string path = "universes/" + std::string(reader.text("universe")) + ".xml";
  auto universe = quest::readUniverse(scope.loading->resources.read(path, reader.locate("universe")));
  for (const Diagnostic& warning : universe->warnings) {
    reader.reporter().warn(reader.locate("universe"),
                           "in line " + std::to_string(warning.line) + " of " + warning.file + ": " + warning.message);
  }
  return universe;
}

class LayQuest final : public Action {
 public:
  LayQuest(Reader& reader, const Scope& scope)
      : universe_(readUniverse(reader, scope)),
        gates_(readFormula(reader, "gates", scope)),
        doors_(readFormula(reader, "doors", scope)) {}

  bool act(Context& context) const override {
    const auto gates = static_cast<int>(gates_(context.facts));
    if (gates == 0) return false;
    // The gates of a second quest could shut away the keys of the first.
    if (context.notes.meta.contains("quest")) throw location.error("the level already has a quest");
    SideRandom random = context.sideRandoms.fresh("quest");
    const std::vector<int> goals = chooseGoals(gates, random);
    const auto doors = static_cast<int>(doors_(context.facts));
    context.canvas.spendOnGrid();
    Level level = context.facts.level();
    try {
      quest::layQuest(level, universe_, goals, doors, random, context.canvas.watchdog);
    } catch (const Error& error) {
      throw RunFailure{Cause::contradiction, location.diagnostic(Severity::error, error.diagnostics().front().message)};
    }
    context.notes.entities = std::move(level.entities);
    context.notes.meta["quest"] = level.meta.at("quest");
    return true;
  }

 private:
  /// Too small a universe is a fault of the model, which no retry would mend.
  [[nodiscard]] std::vector<int> chooseGoals(int gates, SideRandom& random) const {
    try {
      return quest::chooseLocks(*universe_, gates, random);
    } catch (const Error& error) {
      throw location.error(error.diagnostics().front().message);
    }
  }

  std::shared_ptr<const quest::Universe> universe_;
  Formula gates_;
  Formula doors_;
};

}  // namespace

NodeKind questKind() {
  return {{"quest",
           "Puts gates on doors, and what opens them in rooms that can be reached before.",
           {{"gates", AttributeType::integer, "how many", "3", 0},
            {"doors", AttributeType::integer, "the most doors that one gate may stand on, where loops lead into a room",
             "4", 1},
            {"universe", AttributeType::text, "the file under universes/ that has the gates and their keys", "locks"}}},
          construct<LayQuest>};
}

}  // namespace gridloom
