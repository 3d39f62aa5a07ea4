#include "api/inspect.hpp"
#include "api/internals.hpp"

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
  const Node* const active = impl.execution().activeNode();
  std::optional<std::size_t> place;
  std::size_t count = 0;
  forEachWrittenNode(*impl.program().root, 0, [&](const Node& node, int) {
    if (&node == active) place = count;
    ++count;
  });
  return place;
}

std::vector<NodeProfile> profileOf(const Run& run) {
  const auto& impl = Internals::of(run);
  const Profiler* profiler = impl.profiler();
  std::vector<NodeProfile> profiles;
  forEachWrittenNode(*impl.program().root, 0, [&](const Node& node, int) {
    if (!profiler || !profiler->costs().contains(&node)) return;
    const Profiler::Cost& cost = profiler->costs().at(&node);
    profiles.push_back({std::string(node.kind), node.location.source->name, node.location.line(), 1000 * cost.seconds,
                        cost.turns, cost.rewrites});
  });
  return profiles;
}

}  // namespace gridloom
