#include "language/loading/scope.hpp"

#include <algorithm>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "language/loading/symbols.hpp"

namespace gridloom {
namespace {

Alphabet readAlphabet(Reader& reader) {
  std::u32string values;
  for (const Symbol& symbol : readSymbols(reader, "values")) {
    if (symbol.character == U'*') throw symbol.error(reader, "'*' means any value, so it cannot be one");
    if (isCombining(symbol.character) && !values.empty()) {
      reader.reporter().warn(
          reader.locate("values", symbol.offset),
          "what looks like a part of " + quote(encodeUtf8(values.back())) +
              " counts as a value and a cell of its own; choose a symbol that is one Unicode character");
    }
    if (values.find(symbol.character) != std::u32string::npos) {
      throw symbol.error(reader, "the value " + symbol.quoted() + " is repeated");
    }
    if (values.size() == limits::values) {
      throw symbol.error(reader, "a grid has at most " + std::to_string(limits::values) + " values");
    }
    values += symbol.character;
  }
  return Alphabet(std::move(values));
}

void addUnion(Reader& reader, Alphabet& alphabet) {
  const Symbol symbol = readOneSymbol(reader, "symbol");
  const ValueSet values = readValueSet(reader, "values", alphabet);
  if (const std::optional<SetId> earlier = alphabet.findSet(symbol.character)) {
    const bool isValue = alphabet.findValue(symbol.character).has_value();
    // A procedure may be called again.
    if (!isValue && reader.element().location.calledAt && alphabet.set(*earlier) == values) return;
    throw symbol.error(
        reader, "the symbol " + symbol.quoted() + " is repeated: it is already " + (isValue ? "a value" : "a union"));
  }
  if (!alphabet.addUnion(symbol.character, values)) {
    throw symbol.error(reader, "a grid has at most " + std::to_string(limits::valueSets) + " values and unions");
  }
}

void collectUnions(const Element& parent, Alphabet& alphabet, Reporter& reporter) {
  for (const Element& child : parent.children) {
    if (child.name == unionSpec().name) {
      reporter.attempt([&] {
        Reader reader(child, unionSpec(), reporter);
        addUnion(reader, alphabet);
      });
    } else if (child.name != "map" && child.name != "wfc") {
      collectUnions(child, alphabet, reporter);
    }
  }
}

}  // namespace

void Loading::addPatternCells(std::int64_t cells, const Location& location) {
  patternCells += cells;
  if (patternCells <= limits::patternCells) return;
  throw location.error("with their variants, the model's rules and samples are over the limit of " +
                       std::to_string(limits::patternCells) + " cells");
}

AttributeSpec symmetryAttribute() {
  AttributeSpec spec{.name = "symmetry", .help = "which turned and mirrored variants of the rules inside are used"};
  for (const NamedSymmetry& symmetry : namedSymmetries) spec.choices.push_back(symmetry.name);
  return spec;
}

AttributeSpecs gridAttributes() {
  return {{.name = "values", .help = "the grid's symbols, such as \"BW\"; cells start as the first"},
          {.name = "folder", .help = "the folder under rules/ that holds the rule files", .fallback = ""}};
}

const ElementSpec& unionSpec() {
  static const ElementSpec spec{.name = "union",
                                .help = "Names a set of values, throughout its grid.",
                                .attributes = {{.name = "symbol", .help = "the new symbol"},
                                               {.name = "values", .help = "the symbols that it stands for"}}};
  return spec;
}

Scope withSymmetry(Scope scope, Reader& reader) {
  if (reader.declares("symmetry") && reader.has("symmetry")) {
    scope.symmetry = std::ranges::find(namedSymmetries, reader.text("symmetry"), &NamedSymmetry::name)->variants;
  }
  return scope;
}

Scope withNewGrid(Scope scope, Reader& reader, Size size) {
  scope.grid = std::make_shared<GridSpec>(GridSpec{readAlphabet(reader)});
  collectUnions(reader.element(), scope.grid->alphabet, reader.reporter());
  scope.size = size;
  scope.folder = reader.text("folder");
  if (!scope.folder.empty()) scope.folder += '/';
  return scope;
}

}  // namespace gridloom
