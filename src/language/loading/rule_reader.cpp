#include "language/loading/rule_reader.hpp"

#include <algorithm>
#include <iterator>
#include <string>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/loading/color_numbering.hpp"
#include "language/loading/symbols.hpp"

namespace gridloom {
namespace {

/// One side of a rule, before its symbols are looked up.
struct Side {
  Box<int> cells;  ///< Indices of symbols.
  std::vector<Symbol> symbols;
};

Side readWritten(Reader& reader, std::string_view attribute) {
  const std::string_view text = reader.text(attribute);
  const std::vector<std::string_view> layers = words(text);
  if (layers.empty()) throw reader.error(attribute, quote(attribute) + " is empty");
  Side side;
  Size size{0, static_cast<int>(split(layers[0], '/').size()), static_cast<int>(layers.size())};
  const auto ragged = [&](std::string_view piece, const std::string& what, std::size_t found, int expected) {
    return reader.locate(attribute, piece.data() - text.data())
        .error("ragged pattern: this " + what + " " + std::to_string(found) + ", but the first's is " +
               std::to_string(expected));
  };
  for (const std::string_view layer : layers) {
    const std::vector<std::string_view> rows = split(layer, '/');
    if (std::ssize(rows) != size.height) throw ragged(layer, "layer's height is", rows.size(), size.height);
    for (const std::string_view row : rows) {
      const std::vector<Symbol> symbols = symbolsIn(reader, attribute, row);
      if (symbols.empty()) throw reader.locate(attribute, row.data() - text.data()).error("ragged pattern: empty row");
      if (size.width == 0) size.width = static_cast<int>(symbols.size());
      if (std::ssize(symbols) != size.width) throw ragged(row, "row's width is", symbols.size(), size.width);
      side.symbols.insert(side.symbols.end(), symbols.begin(), symbols.end());
    }
  }
  // The last layer written is the lowest.
  side.cells = Box<int>::generate(size, [&](Point at) { return indexOf({at.x, at.y, size.depth - 1 - at.z}, size); });
  return side;
}

Side readDrawn(Reader& reader, std::string_view attribute, const Scope& scope) {
  const std::string path =
      "rules/" + scope.folder + std::string(reader.text(attribute)) + (scope.size.flat() ? ".png" : ".vox");
  ColorNumbering colors;
  const Box<std::uint8_t> numbers = colors.number(scope.loading->resources.picture(path, reader.locate(attribute)));
  Side side{Box<int>::generate(numbers.size, [&](Point at) { return numbers[at]; }), readSymbols(reader, "legend")};
  if (colors.count() > std::min<int>(limits::valueSets, static_cast<int>(side.symbols.size()))) {
    throw reader.error("legend", "'legend' has " + std::to_string(side.symbols.size()) + " symbols, but " +
                                     quote(path) + " has " + std::to_string(colors.count()) + " colours");
  }
  return side;
}

Side halfOf(const Side& whole, int half) {
  Size size = whole.cells.size;
  size.width /= 2;
  return {Box<int>::generate(size, [&](Point at) { return whole.cells[at + Point{half * size.width}]; }),
          whole.symbols};
}

std::pair<Side, Side> readSides(Reader& reader, const Scope& scope) {
  if (reader.has("file")) {
    const Side both = readDrawn(reader, "file", scope);
    if (both.cells.size.width % 2 != 0) {
      throw reader.error("file",
                         "a rule file holds the input and the output side by side, so its width must be even, not " +
                             std::to_string(both.cells.size.width));
    }
    return {halfOf(both, 0), halfOf(both, 1)};
  }
  const auto side = [&](std::string_view written, std::string_view drawn) {
    return reader.has(drawn) && !reader.has(written) ? readDrawn(reader, drawn, scope) : readWritten(reader, written);
  };
  return {side("in", "fin"), side("out", "fout")};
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
          {.name = "fin", .help = "a file in rules/ that holds the input, without its extension"},
          {.name = "fout", .help = "a file in rules/ that holds the output"},
          {.name = "file", .help = "a file in rules/ with the input on the left and the output on the right"},
          {.name = "legend", .help = "the symbols that the file's colours stand for, in order of first appearance"}};
}

Rule readRule(Reader& reader, const Scope& scope, const Alphabet& written) {
  const auto sides = readSides(reader, scope);
  const Side& input = sides.first;
  const Side& output = sides.second;
  const auto setAt = [&](Point at) { return input.symbols[input.cells[at]].set(reader, scope.alphabet()); };
  const auto valueAt = [&](Point at) {
    const Symbol& symbol = output.symbols[output.cells[at]];
    return symbol.character == U'*' ? unchanged : symbol.value(reader, written);
  };
  Rule rule;
  rule.input = Box<SetId>::generate(input.cells.size, setAt);
  rule.output = Box<Value>::generate(output.cells.size, valueAt);
  return rule;
}

void addVariants(Rule rule, const Reader& reader, const Scope& scope, std::vector<Rule>& rules) {
  const std::int64_t cells = std::max(rule.input.size.volume(), rule.output.size.volume());
  scope.loading->addPatternCells(cells * static_cast<std::int64_t>(scope.variants().count()),
                                 reader.element().location);
  rule.number = rules.empty() ? 0 : rules.back().number + 1;
  std::ranges::move(expand(rule, scope.variants()), std::back_inserter(rules));
}

std::vector<Rule> readRules(Reader& node, const ElementSpec& part, const Scope& scope,
                            const std::function<void(Reader&)>& readRest) {
  std::vector<Rule> rules;
  const auto read = [&](Reader& reader) {
    Rule rule = readRule(reader, scope, scope.alphabet());
    if (rule.input.size != rule.output.size) {
      throw reader.error(reader.has("out") ? "out" : "fout",
                         "the sides of a rule must have the same size, but the input is " +
                             formatSize(rule.input.size) + " and the output " + formatSize(rule.output.size));
    }
    readRest(reader);
    const std::size_t first = rules.size();
    addVariants(std::move(rule), reader, withSymmetry(scope, reader), rules);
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
