// <place> adds entities, and leaves the cells alone.
#include <algorithm>
#include <map>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "generators/placing/placer.hpp"
#include "language/compiler/amounts.hpp"
#include "language/compiler/formulas.hpp"
#include "language/loading/bindings.hpp"
#include "language/loading/symbols.hpp"
#include "language/nodes/action.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {
namespace {

const ElementSpec& propertySpec() {
  static const ElementSpec spec{"property",
                                "Gives the entities a property.",
                                {{.name = "name", .help = "its key"},
                                 anyNumber("value", "a number, worked out at the entity's cell"),
                                 anyNumber("flag", "a condition, in the place of 'value'"),
                                 {.name = "text", .help = "a text, in the place of 'value'"}}};
  return spec;
}

/// What a <place> says of its entities, and a <variant> may say otherwise.
AttributeSpecs traitAttributes() {
  return {{.name = "type", .help = "what they are"},
          {.name = "kind", .help = "what sort of that type they are"},
          {"radius", AttributeType::real, "no two of these overlap", {}, 0, limits::radius},
          {"soft_radius",
           AttributeType::real,
           "those of one <place> overlap only to make up its count",
           {},
           0,
           limits::radius}};
}

AttributeSpec countAttribute(std::string_view name, std::string_view help) {
  return {name, AttributeType::integer, help, {}, 0};
}

const ElementSpec& variantSpec() {
  static const ElementSpec spec{"variant",
                                "One of the sorts of entity that are drawn from.",
                                joined({traitAttributes(),
                                        {{"weight", AttributeType::real, "its relative chance", "1", 0},
                                         whereAttribute(),
                                         countAttribute("max", "the most of this variant")}}),
                                {&propertySpec()}};
  return spec;
}

/// A property for each cell.
using PropertyAt = std::function<Property(int index)>;
using PropertyFormula = std::function<PropertyAt(Facts&)>;

PropertyFormula textProperty(Message message) {
  return [message = std::move(message)](Facts& run) { return [text = message(run)](int) { return Property{text}; }; };
}

PropertyFormula readProperty(Reader& reader, const AmountReader& amounts) {
  if (reader.has("text")) return textProperty(readMessage(reader, "text", amounts.scope));
  const bool isFlag = reader.has("flag");
  return [isFlag, amount = amounts.read(reader, isFlag ? "flag" : "value")](Facts& run) {
    return [isFlag, numbers = amount(run)](int index) {
      return isFlag ? Property{numbers[index] != 0} : Property{numbers.written(index)};
    };
  };
}

/// What the entities of a <place> or of one of its variants are like.
struct Traits {
  std::string type;
  std::string kind;
  Amount radius = fixedAmount(0);
  Amount softRadius = fixedAmount(0);
  Amount weight = fixedAmount(1);
  Amount where = fixedAmount(1);
  Amount most = fixedAmount(limits::cells);
  std::map<std::string, PropertyFormula> properties;

  /// Takes what the element says, and keeps the rest.
  void read(Reader& reader, const AmountReader& amounts) {
    if (reader.has("type")) type = reader.text("type");
    if (reader.has("kind")) kind = reader.text("kind");
    radius = amounts.read(reader, "radius", radius);
    softRadius = amounts.read(reader, "soft_radius", softRadius);
    reader.forEachPart(propertySpec(), [&](Reader& property) {
      const std::string name(property.text("name"));
      if (name == "kind" || name == "radius") {
        throw property.error("name",
                             quote(name) + " is an attribute of <" + reader.element().name + ">; write it there");
      }
      properties[name] = readProperty(property, {amounts.scope, amounts.name + ' ' + name});
    });
  }

  [[nodiscard]] Sort evaluate(Facts& run) const {
    Sort sort{weight(run), where(run), most(run), radius(run), softRadius(run)};
    std::vector<std::pair<std::string, PropertyAt>> worked;
    for (const auto& [name, formula] : properties) worked.emplace_back(name, formula(run));
    sort.make = [this, worked = std::move(worked)](int index) {
      Entity entity{type};
      if (!kind.empty()) entity.properties["kind"] = {kind};
      for (const auto& [name, at] : worked) entity.properties[name] = at(index);
      return entity;
    };
    return sort;
  }
};

/// The element's type, or else its first variant's, and its kind.
std::string nameOf(Reader& reader) {
  std::string name(reader.has("type") ? reader.text("type") : "");
  for (const Element& variant : reader.element().children) {
    if (const Attribute* type = variant.find("type"); type != nullptr && name.empty()) name = trim(textOf(*type));
  }
  return reader.has("kind") ? name + '.' + std::string(reader.text("kind")) : name;
}

class Place final : public Action {
 public:
  Place(Reader& reader, const Scope& scope)
      : name_(nameOf(reader)),
        on_(reader.has("on") ? readValueSet(reader, "on", scope.alphabet()) : everyValue(scope.alphabet())),
        areas_(reader.flag("area")) {
    const AmountReader amounts{scope, "<place> " + name_};
    readVariants(reader, amounts);
    readCounts(reader, amounts);
    where_ = amounts.read(reader, "where");
    score_ = amounts.read(reader, "best", fixedAmount(0));
    if (reader.has("per")) per_ = reader.text("per");
    if (!areas_ && reader.has("keep_open")) passage_ = readValueSet(reader, "keep_open", scope.alphabet());
  }

  bool act(Context& context) const override {
    const Order order = evaluate(context.facts);
    // Two that place the same thing must not draw the same cells.
    const Draws draws(context.sideRandoms.numbered("place " + name_));
    const std::size_t before = context.notes.entities.size();
    std::optional<std::string> shortfall;
    try {
      shortfall = place(order, draws, context.canvas.grid, context.notes.entities, context.canvas.watchdog);
    } catch (const Error& error) {
      throw location.error(error.diagnostics().front().message);
    }
    if (shortfall) throw RunFailure{Cause::contradiction, location.diagnostic(Severity::error, *shortfall)};
    return context.notes.entities.size() > before;
  }

 private:
  static ValueSet everyValue(const Alphabet& alphabet) {
    ValueSet values;
    for (int value = 0; value < alphabet.valueCount(); ++value) values.insert(static_cast<Value>(value));
    return values;
  }

  void readVariants(Reader& reader, const AmountReader& amounts) {
    const auto add = [&](Reader& from, Traits traits) {
      if (traits.type.empty()) throw from.error("type", "a 'type' is needed, on the <place> or on each <variant>");
      variants_.push_back(std::move(traits));
    };
    Traits common;
    common.read(reader, amounts);
    if (!reader.hasPart(variantSpec())) add(reader, common);
    reader.forEachPart(variantSpec(), [&](Reader& variant) {
      Traits traits = common;
      traits.read(variant, amounts);
      traits.weight = amounts.read(variant, "weight");
      traits.where = amounts.read(variant, "where");
      traits.most = amounts.read(variant, "max", traits.most);
      add(variant, std::move(traits));
    });
  }

  void readCounts(Reader& reader, const AmountReader& amounts) {
    coverage_ = amounts.read(reader, "coverage", nullptr);
    if (reader.has("count")) {
      least_ = amounts.read(reader, "count");
    } else {
      most_ = amounts.read(reader, "max", nullptr);
      least_ = amounts.read(reader, "min", fixedAmount(coverage_ || most_ ? 0 : 1));
    }
    isExact_ = reader.has("count") || !(coverage_ || most_);
  }

  [[nodiscard]] Order evaluate(Facts& run) const {
    Order order{.name = name_,
                .on = on_,
                .where = where_(run),
                .least = least_(run),
                .score = score_(run),
                .per = per_,
                .areas = areas_,
                .passage = passage_};
    for (const Traits& variant : variants_) order.sorts.push_back(variant.evaluate(run));
    if (coverage_) order.coverage = coverage_(run);
    if (most_) order.most = most_(run);
    if (isExact_) order.most = order.least;
    return order;
  }

  std::string name_;
  std::vector<Traits> variants_;
  ValueSet on_;
  Amount where_;
  bool areas_;
  Amount coverage_;  ///< May be null, like most_.
  Amount least_;
  Amount most_;
  bool isExact_ = false;
  Amount score_;
  std::string per_;
  ValueSet passage_;
};

}  // namespace

NodeKind placeKind() {
  return {{"place",
           "Adds entities.",
           joined({traitAttributes(),
                   {{.name = "on", .help = "the values that they may stand on; any by default"},
                    whereAttribute(),
                    countAttribute("count", "exactly how many; 1 by default"),
                    countAttribute("min", "the fewest; with fewer the run fails"),
                    countAttribute("max", "the most"),
                    {"coverage", AttributeType::real, "the chance of each cell", {}, 0, 1},
                    anyNumber("best", "a score; the cells with the highest go first"),
                    {.name = "per", .help = "'region', or the type of some areas: each gets a count of its own"},
                    {"area", AttributeType::flag, "place the rectangles round regions of 'on'", "false"},
                    {.name = "keep_open", .help = "the values through which no way may be blocked"}}}),
           {&variantSpec(), &propertySpec()}},
          construct<Place>};
}

}  // namespace gridloom
