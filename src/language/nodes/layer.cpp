// <layer> works out a number for each cell. It leaves the grid alone, and so takes no turn.
#include "core/text.hpp"
#include "language/compiler/cell_compiler.hpp"
#include "language/loading/bindings.hpp"
#include "language/nodes/action.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {
namespace {

class MakeLayer final : public Action {
 public:
  MakeLayer(Reader& reader, const Scope& scope) : name_(reader.identifier("name")), exprAt_(reader.locate("expr")) {
    Loading& loading = *scope.loading;

    if (findBinding(reader.attribute("name").bindings.get(), name_) != nullptr ||
        std::ranges::count(loading.variables, name_) > 0 || name_ == "pi") {
      throw reader.error("name", quote(name_) + " stands for a number already; give the layer another name");
    }
    // Despite an error it counts as made, or each of its readers would report another.
    reader.reporter().attempt(
        [&] { expr_ = CellCompiler(reader, scope).term(reader.expression("expr", Domain::cells)); });
    if (std::ranges::count(loading.earlierLayers, name_) == 0) loading.earlierLayers.push_back(name_);
  }

  bool act(Context& context) const override {
    context.notes.layers.insert_or_assign(
        name_, std::make_shared<const Layer>(layerOf(expr_(context.facts), context.facts, exprAt_)));
    return false;
  }

 private:
  std::string name_;
  Location exprAt_;
  CellTerm expr_;
};

}  // namespace

NodeKind layerKind() {
  return {{"layer",
           "Works out a number for each cell.",
           {{.name = "name", .help = "by which later expressions read it"},
            anyNumber("expr", "an expression over x, y, z, the grid and earlier layers")}},
          construct<MakeLayer>};
}

}  // namespace gridloom
