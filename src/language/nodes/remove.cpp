// <remove> deletes entities, and leaves the cells alone.
#include <algorithm>

#include "core/entities.hpp"
#include "core/text.hpp"
#include "language/compiler/amounts.hpp"
#include "language/loading/symbols.hpp"
#include "language/nodes/action.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {
namespace {

class Remove final : public Action {
 public:
  Remove(Reader& reader, const Scope& scope) : where_(AmountReader{scope, "<remove>"}.read(reader, "where")) {
    if (reader.has("on")) on_ = readValueSet(reader, "on", scope.alphabet());
    if (!reader.has("type")) return;
    for (const std::string_view name : words(reader.text("type"))) names_.emplace_back(name);
    if (names_.empty()) throw reader.error("type", "'type' is empty; leave it out to remove entities of any type");
  }

  bool act(Context& context) const override {
    const Grid& grid = context.canvas.grid;
    const PerCell where = where_(context.facts);
    const auto isMeant = [&](const Entity& entity) {
      const auto isNamed = [&](const std::string& name) { return answersTo(entity, name); };
      if (!names_.empty() && std::ranges::none_of(names_, isNamed)) return false;
      const Point at{entity.x + entity.width / 2, entity.y + entity.height / 2, entity.z};
      if (!contains(grid.size(), at)) return !on_ && where.uniform != 0 && where.cells.empty();
      return (!on_ || on_->contains(grid[at])) && where[indexOf(at, grid.size())] != 0;
    };
    context.canvas.watchdog.spend(context.notes.entities.size());
    return std::erase_if(context.notes.entities, isMeant) > 0;
  }

 private:
  std::vector<std::string> names_;
  std::optional<ValueSet> on_;
  Amount where_;
};

}  // namespace

NodeKind removeKind() {
  return {{"remove",
           "Deletes entities.",
           {{.name = "type", .help = "their types, such as 'monster room.boss'; any by default"},
            {.name = "on", .help = "the values that they stand on; any by default"},
            whereAttribute()}},
          construct<Remove>};
}

}  // namespace gridloom
