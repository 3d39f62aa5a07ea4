// <layout> joins drawn rooms as a graph says. The search is in generators/layout.
#include <optional>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "generators/layout/generator.hpp"
#include "generators/layout/locks.hpp"
#include "language/compiler/formulas.hpp"
#include "language/loading/symbols.hpp"
#include "language/nodes/action.hpp"
#include "language/nodes/kinds.hpp"
#include "language/nodes/rooms/builder.hpp"
#include "language/nodes/rooms/graph_reader.hpp"

namespace gridloom {
namespace {

/// The attributes that ask for a generated graph.
struct GraphWish {
  GraphWish(Reader& reader, const Scope& scope)
      : rooms(readFormula(reader, "rooms", scope)),
        main(reader.has("main") ? readFormula(reader, "main", scope) : nullptr),
        loops(readFormula(reader, "loops", scope)),
        locks(readFormula(reader, "locks", scope)) {}

  layout::Wish evaluate(Facts& run, const Prefabs& prefabs) const {
    layout::Wish wish{static_cast<int>(rooms(run))};
    wish.main = main ? static_cast<int>(main(run)) : std::min(wish.rooms, 2 + wish.rooms / 4);
    wish.loops = static_cast<int>(loops(run));
    wish.locks = static_cast<int>(locks(run));
    for (int role = 0; role < layout::roleCount; ++role)
      wish.prefabs[role] = prefabs.forRole(static_cast<layout::Role>(role));
    return wish;
  }

  Formula rooms;
  Formula main;
  Formula loops;
  Formula locks;
};

class LayRooms final : public Action {
 public:
  LayRooms(Reader& reader, const Scope& scope)
      : prefabs_(reader, scope),
        values_{readValue(reader, "corridor", scope.alphabet()),
                readValue(reader, reader.has("stairs") ? "stairs" : "corridor", scope.alphabet())},
        longest_(readFormula(reader, "longest", scope)),
        margin_(static_cast<int>(reader.integer("margin"))),
        storey_(static_cast<int>(reader.has("storey") ? reader.integer("storey") : height() + 1)) {
    if (values_.corridor == prefabs_.wall)
      throw reader.error("corridor", "'corridor' and 'wall' must be different values");
    if (storey_ <= height()) {
      throw reader.error("storey", "the prefabs take " + counted(height(), "layer") +
                                       ", and a storey needs one more, to keep the floors apart");
    }
    if (reader.has("rooms") == reader.hasPart(roomSpec()))
      throw reader.error("rooms", "a <layout> needs either <room> elements, or the number of 'rooms' to generate");
    if (reader.reporter().failed()) return;  // A prefab that is missing would make each of its rooms an error too.
    graph_ = readRoomGraph(reader, prefabs_);
    if (reader.has("rooms")) {
      wish_.emplace(reader, scope);
    } else if (!reader.reporter().failed()) {
      checkGraph(reader, scope.size.flat());
    }
  }

  bool act(Context& context) const override {
    Watchdog& watchdog = context.canvas.watchdog;
    SideRandom random = context.sideRandoms.numbered("layout");
    const Size size = context.canvas.grid.size();
    if (size.depth < height())
      throw location.error("the grid is too low for the prefabs, which take " + counted(height(), "layer"));
    const Size inner{size.width - 2 * margin_, size.height - 2 * margin_, (size.depth - height()) / storey_ + 1};
    if (inner.width < 1 || inner.height < 1) throw location.error("the grid is too small for the 'margin'");
    layout::Request request{prefabs_.shaped, graph_, inner};
    request.longest = static_cast<int>(longest_(context.facts));
    request.storey = storey_;
    if (wish_) {
      const layout::Wish wish = wish_->evaluate(context.facts, prefabs_);
      refuseIf(layout::objectionTo(wish, prefabs_.shaped));
      request.graph = found(layout::growGraph(wish, prefabs_.shaped, random, watchdog));
      failIf(layout::objectionTo(request, watchdog));  // Another graph might do.
    } else {
      refuseIf(layout::objectionTo(request, watchdog));
    }
    refuseIf(layout::hideKeys(request.graph, random));
    layout::Layout plan = found(layout::layOut(request, random, watchdog));
    plan.moveBy({margin_, margin_});
    failIf(buildRooms(request, plan, prefabs_, values_, random, context));
    return true;
  }

 private:
  [[nodiscard]] int height() const { return prefabs_.below + prefabs_.above; }

  /// Refuses what no size of grid could mend.
  void checkGraph(const Reader& reader, bool flat) const {
    constexpr int vast = 1 << 20;
    Watchdog watchdog([&] { reader.reporter().deadline.check(); });
    SideRandom random(0, "");
    layout::Request request{prefabs_.shaped, graph_, {vast, vast, flat ? 1 : vast}};
    std::string objection = layout::objectionTo(request, watchdog);
    if (objection.empty()) objection = layout::hideKeys(request.graph, random);
    if (!objection.empty()) throw reader.element().location.error(objection);
  }

  /// For a fault of the model, which no retry would mend.
  void refuseIf(const std::string& objection) const {
    if (!objection.empty()) throw location.error(objection);
  }
  void failIf(const std::string& reason) const {
    if (!reason.empty()) throw RunFailure{Cause::contradiction, location.diagnostic(Severity::error, reason)};
  }
  template <class T>
  [[nodiscard]] T found(std::variant<T, std::string> result) const {
    if (const auto* reason = std::get_if<std::string>(&result)) failIf(*reason);
    return std::get<T>(std::move(result));
  }

  Prefabs prefabs_;
  Passageways values_;
  Formula longest_;
  int margin_;
  int storey_;
  layout::Graph graph_;
  std::optional<GraphWish> wish_;
};

}  // namespace

NodeKind layoutKind() {
  using enum AttributeType;
  return {{"layout",
           "Lays out drawn rooms, and joins them as a graph says.",
           {{"socket", text, "the value of the cells of prefabs where a door may be", "D"},
            {"wall", text, "the value of sockets that are not used, and round corridors", "W"},
            {"corridor", text, "the value of corridors", "F"},
            {"longest", integer, "the most cells of a corridor; with 0, linked rooms share a door", "8", 0},
            {"margin", integer, "the cells that stay free along each edge of the grid", "0", 0, 10000},
            {"stairs", text, "in 3D, the value of stairs; by default that of corridors"},
            {"storey", integer, "in 3D, the layers from one floor to the next", {}, 2, 1000},
            {"rooms", integer, "in the place of <room> elements: how many to generate", {}, 1, limits::rooms},
            {"main", integer, "how many of those are on the main path", {}, 1, limits::rooms},
            {"loops", integer, "how many cycles they have", "0", 0, limits::rooms},
            {"locks", integer, "how many of their links are locked", "0", 0, limits::rooms},
            symmetryAttribute()},
           {&prefabSpec(), &roomSpec(), &linkSpec()}},
          construct<LayRooms>};
}

}  // namespace gridloom
