// <place> adds entities, and leaves the cells alone.
#include "lang/symbols.hpp"
#include "nodes/action.hpp"
#include "nodes/formulas.hpp"
#include "nodes/kinds.hpp"
#include "placing/placer.hpp"

namespace gridloom {
namespace {

class Place final : public Action {
 public:
  Place(Reader& reader, const Scope& scope)
      : type_(reader.text("type")),
        on_(readValueSet(reader, "on", scope.alphabet())),
        count_(readFormula(reader, "count", scope)) {}

  bool act(Context& context) const override {
    context.spendOnGrid();
    const auto count = static_cast<std::size_t>(count_(context));
    const Lottery lottery(context.sideRandom("place " + type_).next());
    const std::vector<Point> places = choosePlaces(context.grid, on_, context.entities, count, lottery);
    if (places.size() < count) {
      throw RunFailure{location.diagnostic(
          Severity::error, "there is room for only " + std::to_string(places.size()) + " of " + std::to_string(count))};
    }
    for (const Point at : places) context.entities.push_back({type_, at.x, at.y, at.z});
    return !places.empty();
  }

 private:
  std::string type_;
  ValueSet on_;
  Formula count_;
};

}  // namespace

NodeKind placeKind() {
  return {{"place",
           "Adds entities.",
           {{.name = "type", .help = "what they are"},
            {.name = "on", .help = "the values that they may stand on"},
            {"count", AttributeType::integer, "how many", "1", 0}}},
          construct<Place>};
}

}  // namespace gridloom
