// <paint> sets the cells where a condition holds.
#include "language/compiler/cell_compiler.hpp"
#include "language/loading/symbols.hpp"
#include "language/nodes/action.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {
namespace {

class Paint final : public Action {
 public:
  Paint(Reader& reader, const Scope& scope)
      : value_(readValue(reader, "value", scope.alphabet())),
        where_(CellCompiler(reader, scope).term(reader.expression("where", Domain::cells))),
        whereAt_(reader.locate("where")) {
    changes_.fill(!reader.has("on"));
    if (reader.has("on")) readValueSet(reader, "on", scope.alphabet()).forEach([&](Value on) { changes_[on] = true; });
    changes_[value_] = false;
  }

  bool act(Context& context) const override {
    Canvas& canvas = context.canvas;
    const std::int64_t before = canvas.rewrites;
    const Size size = canvas.grid.size();
    // The rows have their own copy of what they need of the grid, so they see none of these changes.
    forEachRowOf(where_(context.facts), context.facts, whereAt_, [&](std::span<const float> tests, std::size_t first) {
      while (!tests.empty()) {
        const Point at = pointOf(static_cast<int>(first), size);
        const std::size_t run = std::min<std::size_t>(tests.size(), size.width - at.x);
        paint(tests.first(run), canvas.grid.layout().cell(at), canvas);
        tests = tests.subspan(run);
        first += run;
      }
    });
    return canvas.rewrites > before;
  }

 private:
  void paint(std::span<const float> tests, Cell first, Canvas& canvas) const {
    Value* const cells = &canvas.grid[first];
    const bool logs = canvas.log.isRead();
    std::int64_t changed = 0;
    for (std::size_t i = 0; i < tests.size(); ++i) {
      if (tests[i] == 0 || !changes_[cells[i]]) continue;
      cells[i] = value_;
      if (logs) canvas.log.entries().push(first + static_cast<Cell>(i));
      ++changed;
    }
    canvas.rewrites += changed;
  }

  Value value_;
  CellTerm where_;
  Location whereAt_;
  std::array<bool, ValueSet::capacity> changes_{};  ///< Whether a cell of each value may be painted over.
};

}  // namespace

NodeKind paintKind() {
  return {{"paint",
           "Sets the cells where a condition holds.",
           {{.name = "value", .help = "the value to write"},
            whereAttribute(),
            {.name = "on", .help = "the values that it may paint over; by default all"}}},
          construct<Paint>};
}

}  // namespace gridloom
