#include "language/loading/rule_reader.hpp"

#include <algorithm>
#include <iterator>
#include <string>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/loading/color_numbering.hpp"
#include "language/loading/drawing_reader.hpp"
#include "language/loading/written_pattern.hpp"

namespace gridloom {
namespace {

/// One side of a rule, before its symbols are looked up.
struct Side {
  Box<Symbol> cells;
  std::optional<Clip> clip;  ///< Of a drawing that has more than symbols.
};

Side readPicture(Reader& reader, std::string_view attribute, const std::string& path, const Scope& scope) {
  ColorNumbering colors;
  const Box<std::uint8_t> numbers = colors.number(scope.loading->resources.picture(path, reader.locate(attribute)));
  const std::vector<Symbol> symbols = readSymbols(reader, "legend");
  if (colors.count() > std::min<int>(limits::valueSets, static_cast<int>(symbols.size()))) {
    throw reader.error("legend", "'legend' has " + std::to_string(symbols.size()) + " symbols, but " + quote(path) +
                                     " has " + std::to_string(colors.count()) + " colours");
  }
  return {Box<Symbol>::generate(numbers.size, [&](Point at) { return symbols[numbers[at]]; })};
}

Side readDrawn(Reader& reader, std::string_view attribute, const Scope& scope, const Scope& owner) {
  const std::string folder = "rules/" + scope.folder;
  const auto picture = findPicture(reader, attribute, scope, folder, scope.size.flat() ? ".png" : ".vox");
  // Only a picture that is named in full can do without a legend, by having the model's own colours.
  if (picture && (reader.has("legend") || !picture->ends_with(reader.text(attribute)))) {
    return readPicture(reader, attribute, *picture, scope);
  }
  const auto drawing = readDrawing(reader, attribute, owner, {owner.alphabet(), folder, /*unions=*/true});
  return {Box<Symbol>::generate(drawing->symbols.size,
                                [&](Point at) {
                                  return Symbol{drawing->symbols[at], attribute};
                                }),
          drawing->hasExtras() ? std::optional(Clip(drawing)) : std::nullopt};
}

Side halfOf(const Side& whole, int half) {
  Size size = whole.cells.size;
  size.width /= 2;
  const Point corner{half * size.width};
  Side side{Box<Symbol>::generate(size, [&](Point at) { return whole.cells[corner + at]; }), whole.clip};
  if (side.clip) {
    side.clip->corner = corner;
    side.clip->extent = size;
  }
  return side;
}

std::pair<Side, Side> readSides(Reader& reader, const Scope& scope, const Scope& written) {
  if (reader.has("file")) {
    const Side both = readDrawn(reader, "file", scope, written);
    if (both.cells.size.width % 2 != 0) {
      throw reader.error("file",
                         "a rule file holds the input and the output side by side, so its width must be even, not " +
                             std::to_string(both.cells.size.width));
    }
    return {halfOf(both, 0), halfOf(both, 1)};
  }
  const auto side = [&](std::string_view typed, std::string_view drawn, const Scope& owner) {
    if (reader.has(drawn) && !reader.has(typed)) return readDrawn(reader, drawn, scope, owner);
    return Side{readWrittenPattern(reader, typed, scope.size.flat() && owner.size.flat())};
  };
  return {side("in", "fin", scope), side("out", "fout", written)};
}

/// Some variant of a rule must fit in the grid. The built-in models and grammars allow for theirs that do not.
void checkFit(std::span<const Rule> variants, const Location& location, const Scope& scope) {
  if (variants.front().input.size.volume() == 1 || isBuiltIn(*location.source)) return;
  std::vector<Size> sizes;
  for (const Rule& variant : variants) sizes.push_back(variant.input.size);
  const auto warning = [sizes](Size grid) -> std::string {
    if (std::ranges::any_of(sizes, [&](Size size) { return fitsIn(size, grid); })) return "";
    return "this rule never applies: its pattern of " + formatSize(sizes.front()) + " does not fit in the grid of " +
           formatSize(grid);
  };
  scope.sizeChecks->push_back({location, warning});
}

}  // namespace

AttributeSpecs patternAttributes() {
  return {{.name = "in", .help = "the pattern to find; / separates rows and a space layers"},
          {.name = "out", .help = "what to write there; * leaves a cell as it is"},
          {.name = "fin", .help = "a file that holds the input: text, CSV, a picture, voxels, a level or a Tiled map"},
          {.name = "fout", .help = "a file that holds the output"},
          {.name = "file", .help = "a file with the input on the left and the output on the right"},
          {.name = "legend", .help = "the symbols that a picture's colours stand for, in order of first appearance"},
          artAttribute()};
}

Rule readRule(Reader& reader, const Scope& scope, const Scope& written) {
  const auto sides = readSides(reader, scope, written);
  const Side& input = sides.first;
  const Side& output = sides.second;
  const auto setAt = [&](Point at) { return input.cells[at].set(reader, scope.alphabet()); };
  const auto valueAt = [&](Point at) {
    const Symbol& symbol = output.cells[at];
    return symbol.character == blankSymbol ? unchanged : symbol.value(reader, written.alphabet());
  };
  Rule rule;
  rule.input = Box<SetId>::generate(input.cells.size, setAt);
  rule.output = Box<Value>::generate(output.cells.size, valueAt);
  if (output.clip) rule.clip = std::make_shared<const Clip>(*output.clip);
  return rule;
}

void addVariants(Rule rule, const Reader& reader, const Scope& scope, bool compete, std::vector<Rule>& rules) {
  const std::int64_t cells = std::max(rule.input.size.volume(), rule.output.size.volume());
  scope.loading->addPatternCells(cells * static_cast<std::int64_t>(scope.variants().count()),
                                 reader.element().location);
  rule.number = rules.empty() ? 0 : rules.back().number + 1;
  const auto add = [&](Symmetry symmetry) { std::ranges::move(expand(rule, symmetry), std::back_inserter(rules)); };
  if (!rule.clip || !compete) return add(scope.variants());
  for (const Clip& variant : rule.clip->variants(scope.variants())) add(Symmetry().set(variant.turn.index));
}

std::vector<Rule> readRules(Reader& node, const ElementSpec& part, const Scope& scope,
                            const std::function<void(Reader&)>& readRest) {
  std::vector<Rule> rules;
  const auto read = [&](Reader& reader) {
    Rule rule = readRule(reader, scope, scope);
    if (rule.input.size != rule.output.size) {
      throw reader.error(reader.has("out") ? "out" : "fout",
                         "the sides of a rule must have the same size, but the input is " +
                             formatSize(rule.input.size) + " and the output " + formatSize(rule.output.size));
    }
    readRest(reader);
    const std::size_t first = rules.size();
    addVariants(std::move(rule), reader, withSymmetry(scope, reader), reader.declares("weight"), rules);
    checkFit(std::span(rules).subspan(first), reader.locate("in"), scope);
  };
  if (node.hasPart(part)) {
    node.forEachPart(part, read);
  } else {
    node.reporter().attempt([&] { read(node); });
  }
  for (const Rule& rule : rules) scope.grid->reach = enclosing(scope.grid->reach, rule.input.size);
  return rules;
}

}  // namespace gridloom
