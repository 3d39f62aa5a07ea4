#include "api/inspect.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "api/internals.hpp"
#include "base/unicode.hpp"
#include "engine/guidance/potentials.hpp"

namespace gridloom {
namespace {

/// Visits the nodes that are in the file, in its order, each with its depth.
template <class Visit>
void forEachWrittenNode(const Node& node, int depth, const Visit& visit) {
  if (!node.kind.empty()) visit(node, depth++);
  for (const auto& child : node.children()) forEachWrittenNode(*child, depth, visit);
}

/// A value's number is also that of the set that holds it alone, so this serves for inputs and outputs.
PatternView viewOf(const Box<SetId>& pattern, SetId anything, const Alphabet& alphabet, const Palette& palette) {
  const std::vector<LegendEntry> legend = palette.legendOf(alphabet, true);
  PatternView view{pattern.size};
  for (const SetId id : pattern.items) {
    std::vector<Color>& colors = view.cells.emplace_back();
    if (id != anything) alphabet.set(id).forEach([&](Value value) { colors.push_back(legend[value].color); });
  }
  return view;
}

std::vector<RuleView> viewsOf(const NodeRules& rules, const Palette& palette) {
  std::vector<RuleView> views;
  for (const Rule& rule : rules.variants) {
    // The first variant is the rule as it is written.
    if (rule.number < std::ssize(views)) continue;
    views.push_back({viewOf(rule.input, rules.read->wildcard(), *rules.read, palette),
                     viewOf(rule.output, unchanged, *rules.written, palette)});
  }
  return views;
}

std::string labelAt(const Location& tag) {
  constexpr std::size_t longest = 120;
  const std::string_view text = std::string_view(tag.source->text).substr(tag.offset, longest);
  const std::size_t opening = text.find_first_of("\"'>");
  if (opening == std::string_view::npos || text[opening] == '>') return "";
  const std::string_view value = text.substr(opening + 1);
  return std::string(value.substr(0, value.find(text[opening])));
}

using CellNumbers = std::function<float(Cell)>;

std::map<std::string, CellNumbers> overlaysIn(const Context& context) {
  std::map<std::string, CellNumbers> overlays;
  const std::u32string_view symbols = context.grid.alphabet().values();
  for (Value value = 0; context.potentials != nullptr && value < symbols.size(); ++value) {
    const std::span<const Distance> row = context.potentials->row(value);
    if (row.empty()) continue;
    overlays["field " + encodeUtf8(symbols[value])] = [row](Cell cell) {
      return row[cell] == unreached ? NAN : static_cast<float>(row[cell]);
    };
  }
  for (const auto& [name, layer] : context.layers) {
    overlays["layer " + name] = [&numbers = *layer, &layout = context.grid.layout()](Cell cell) {
      return numbers[layout.point(cell)];
    };
  }
  return overlays;
}

}  // namespace

std::vector<OutlineNode> outlineOf(const Run& run) {
  const auto& impl = Internals::of(run);
  std::vector<OutlineNode> outline;
  forEachWrittenNode(*impl.program().root, 0, [&](const Node& node, int depth) {
    outline.push_back({std::string(node.kind), depth, node.location.line(), viewsOf(node.rules(), impl.palette()),
                       labelAt(node.location), node.location.diagnostic(Severity::note, ""), &node});
  });
  return outline;
}

std::optional<std::size_t> activeNodeOf(const Run& run) {
  const auto& impl = Internals::of(run);
  const Node* const active = impl.activeNode();
  std::optional<std::size_t> place;
  std::size_t count = 0;
  forEachWrittenNode(*impl.program().root, 0, [&](const Node& node, int) {
    if (&node == active) place = count;
    ++count;
  });
  return place;
}

const Node* activeIdentityOf(const Run& run) { return Internals::of(run).activeNode(); }

std::int64_t rewritesOf(const Run& run) { return Internals::of(run).context().rewrites; }

std::map<int, std::size_t> takeRulesApplied(Run& run) { return Internals::of(run).takeTimesApplied(); }

std::vector<std::string> overlayNamesOf(const Run& run) {
  std::vector<std::string> names;
  for (const auto& [name, numbers] : overlaysIn(Internals::of(run).context())) names.push_back(name);
  return names;
}

std::vector<float> overlayOf(const Run& run, const std::string& name) {
  const Context& context = Internals::of(run).context();
  const CellNumbers numberAt = overlaysIn(context)[name];
  std::vector<float> numbers;
  if (numberAt) context.grid.layout().forEachCell([&](Cell cell) { numbers.push_back(numberAt(cell)); });
  return numbers;
}

void paintCells(Run& run, const std::string& symbol, std::span<const Point> cells) {
  Context& context = Internals::of(run).context();
  const std::u32string letters = decodeUtf8(symbol);
  const std::optional<Value> value = letters.size() == 1 ? context.grid.alphabet().findValue(letters[0]) : std::nullopt;
  if (!value) return;
  for (const Point at : cells) {
    if (contains(context.grid.size(), at)) context.change(context.grid.layout().cell(at), *value);
  }
}

Model loadDraft(std::string_view xml, const std::filesystem::path& file, const LoadOptions& options) {
  return Internals::parseFile(xml, file, options, nullptr);
}

Status finishWithTrace(Run& run, const std::function<void(const std::string&)>& print) {
  auto& impl = Internals::of(run);
  std::map<const Node*, std::string> labels;
  impl.takeTimesApplied();
  while (run.status() == Status::running && run.step() != Status::failed) {
    const std::map<int, std::size_t> applied = impl.takeTimesApplied();
    const Node* const node = impl.activeNode();
    if (node == nullptr) continue;
    std::string& label = labels[node];
    if (label.empty()) {
      label = node->location.source->name + ":" + std::to_string(node->location.line()) + " <" +
              std::string(node->kind) + ">";
    }
    std::string line = "turn " + std::to_string(run.turns()) + ": " + label;
    for (const auto& [rule, times] : applied) {
      if (times > 0) line += " rule " + std::to_string(rule + 1) + (times > 1 ? " x" + std::to_string(times) : "");
    }
    print(line);
  }
  return run.status();
}

}  // namespace gridloom
