// <layer> works out a number for each cell. It leaves the grid alone, and so takes no turn.
#include "base/text.hpp"
#include "lang/bindings.hpp"
#include "nodes/action.hpp"
#include "nodes/cell_formulas.hpp"
#include "nodes/kinds.hpp"

namespace gridloom {
namespace {

class MakeLayer final : public Action {
 public:
  MakeLayer(Reader& reader, const Scope& scope) : name_(reader.text("name")) {
    Loading& loading = *scope.loading;
    if (!isName(name_))
      throw reader.error("name", quote(name_) + " cannot be a name; use letters, digits and _, from a letter");
    if (findBinding(reader.attribute("name").bindings.get(), name_) != nullptr ||
        std::ranges::count(loading.variables, name_) > 0 || name_ == "pi") {
      throw reader.error("name", quote(name_) + " stands for a number already; give the layer another name");
    }
    // Despite an error it counts as made, or each of its readers would report another.
    reader.reporter().attempt([&] { formula_ = readCellFormula(reader, "expr", scope); });
    loading.earlierLayers.push_back(name_);
  }

  bool act(Context& context) const override {
    context.layers.insert_or_assign(name_,
                                    std::make_shared<const Layer>(Layer{context.grid.size(), formula_(context)}));
    return false;
  }

 private:
  std::string name_;
  CellFormula formula_;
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
