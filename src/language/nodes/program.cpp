#include "language/nodes/program.hpp"

#include <algorithm>
#include <array>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "language/loading/bindings.hpp"
#include "language/loading/job.hpp"
#include "language/nodes/branch.hpp"
#include "language/nodes/kinds.hpp"
#include "language/nodes/loading.hpp"

namespace gridloom {
namespace {

/// The names that elements of a kind give. They are known beforehand, since a loop may read a variable above the place
/// where it is set.
void collectNames(const Element& element, std::string_view kind, std::vector<std::string>& names) {
  for (const Element& child : element.children) collectNames(child, kind, names);
  const Attribute* attribute = element.name == kind ? element.find("name") : nullptr;
  if (attribute == nullptr) return;
  const std::string name(trim(textOf(*attribute)));
  if (std::ranges::find(names, name) != names.end()) return;
  if (names.size() == limits::variablesOrLayers) {
    throw attribute->valueAt.error("this is over the limit of " + std::to_string(limits::variablesOrLayers) +
                                   " different names in <" + element.name + ">");
  }
  names.push_back(name);
}

void checkSizes(const Node& node, Size size, Reporter& reporter) {
  for (const SizeCheck& check : node.sizeChecks) {
    if (const std::string warning = check.warning(size); !warning.empty()) reporter.warn(check.location, warning);
  }
  try {
    size = node.newGridSize(size).value_or(size);
  } catch (const Error&) {
    return;  // A run that comes to this node says so itself.
  }
  for (const auto& child : node.children()) checkSizes(*child, size, reporter);
}

const GridSpec* lastGrid(const Node& node) {
  for (const auto& child : node.children()) {
    if (const GridSpec* last = lastGrid(*child)) return last;
  }
  return node.newGrid();
}

/// Goes through the nodes in the order of the file.
struct RequirementSearch {
  const Node& place;
  bool pastPlace = false;
  const Node* found = nullptr;

  /// Returns whether the search is over.
  bool visit(const Node& node) {
    if (pastPlace && !node.requirement().empty()) found = &node;
    if (found != nullptr) return true;
    // A run never comes back out of a new grid. If it has last called such a node, the children are still to come.
    const bool replacesGrid = node.kind == "map" || node.kind == "wfc";
    const bool mayBeSkipped = pastPlace && node.conditional();
    if (&node == &place) pastPlace = true;
    if (&node == &place && !replacesGrid) return false;
    const bool endsInside = std::ranges::any_of(node.children(), [&](const auto& child) { return visit(*child); });
    return found != nullptr || (!mayBeSkipped && (endsInside || (replacesGrid && pastPlace)));
  }
};

}  // namespace

Grid Program::startingGrid(Size size) const {
  Grid start(size, *grid);
  if (origin) start[Point{size.width / 2, size.height / 2, size.depth / 2}] = 1;
  return start;
}

Grid Program::startingGrid(const Level& level) const {
  if (std::ssize(level.cells) != level.size.volume()) throw Error("the starting grid's cells do not fill its size");
  std::array<std::optional<Value>, 256> values;
  for (std::size_t i = 0; i < std::min(level.legend.size(), values.size()); ++i) {
    const std::u32string symbol = decodeUtf8(level.legend[i].symbol);
    if (symbol.size() == 1) values[i] = grid->alphabet.findValue(symbol[0]);
  }
  Grid start(level.size, *grid);
  forEachPoint(level.size, [&](Point at) {
    const std::uint8_t index = level.at(at.x, at.y, at.z);
    if (!values[index]) {
      const std::string what =
          index < level.legend.size() ? quote(level.legend[index].symbol) : "a cell outside its legend";
      throw Error("the starting grid has " + what + " at x=" + std::to_string(at.x) + ", y=" + std::to_string(at.y) +
                  ", z=" + std::to_string(at.z) + ", but the model's values are " +
                  quote(printable(grid->alphabet.values())));
    }
    start[at] = *values[index];
  });
  return start;
}

Size Program::resultSize(Size start) const { return lastGridSize(*root, start).value_or(start); }

const GridSpec* Program::resultGrid() const {
  const GridSpec* const last = lastGrid(*root);
  return last != nullptr ? last : grid.get();
}

void Program::warnOfSize(Size start, Reporter& reporter) const { checkSizes(*root, start, reporter); }

const Node* Program::requirementAfter(const Node& place) const {
  RequirementSearch search{place};
  search.visit(*root);
  return search.found;
}

Program loadProgram(const Element& root, Size size, Loading& loading) {
  const NodeKind* kind = findKind(root.name);
  if (kind == nullptr) throw unknownElement(root, modelSpec());
  Reader reader(root, kind->spec, loading.reporter, &rootAttributes());
  const Scope scope = withNewGrid({.loading = &loading}, reader, size);
  const bool origin = reader.flag("origin");
  if (origin && scope.alphabet().valueCount() < 2)
    throw reader.error("origin", "'origin' needs a second value in 'values'");

  collectNames(root, "set", loading.variables);
  collectNames(root, "layer", loading.layers);
  std::unique_ptr<Node> node = loadNode(reader, scope);
  if (!kind->spec.holdsNodes) {
    std::vector<std::unique_ptr<Node>> only;
    only.push_back(std::move(node));
    node = makeMarkov(std::move(only));
    node->location = root.location;
  }
  return {scope.grid, origin, std::move(node), loading.variables.size()};
}

}  // namespace gridloom
