#include "language/nodes/loading.hpp"

#include <algorithm>
#include <string>

#include "core/text.hpp"
#include "language/compiler/formulas.hpp"
#include "language/loading/bindings.hpp"
#include "language/loading/expansion.hpp"
#include "language/loading/job.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {
namespace {

const ElementSpec* findPart(const ElementSpec& spec, std::string_view name) {
  const auto found = std::ranges::find(spec.parts, name, &ElementSpec::name);
  return found != spec.parts.end() ? *found : nullptr;
}

bool isKnown(std::string_view name) {
  const auto takes = [&](const NodeKind& kind) {
    return kind.spec.name == name || findPart(kind.spec, name) != nullptr;
  };
  return std::ranges::any_of(nodeKinds(), takes) || findPart(modelSpec(), name) != nullptr;
}

/// The node's own `when`, and those of the calls that have put it here.
Formula readCondition(Reader& reader, const Scope& scope) {
  std::vector<Formula> conditions;
  for (const Attribute& ofCall : reader.element().conditions)
    conditions.push_back(compileFormula(expressionOf(ofCall), scope));
  if (reader.has("when")) conditions.push_back(compileFormula(reader.expression("when"), scope));
  if (conditions.size() <= 1) return conditions.empty() ? nullptr : conditions[0];
  return [conditions](Facts& run) {
    return std::ranges::all_of(conditions, [&](const Formula& condition) { return condition(run) != 0; }) ? 1.0 : 0.0;
  };
}

bool surelyReplacesGrid(const Node& node, Size size) {
  const auto childDoes = [&](const std::unique_ptr<Node>& child) { return surelyReplacesGrid(*child, size); };
  return !node.conditional() && (node.newGridSize(size) || std::ranges::any_of(node.children(), childDoes));
}

}  // namespace

Error unknownElement(const Element& element, const ElementSpec& parent) {
  std::vector<std::string> names = {std::string(unionSpec().name)};
  for (const ElementSpec* part : parent.parts) names.emplace_back(part->name);
  for (const ElementSpec* spec : expandedSpecs()) names.emplace_back(spec->name);
  if (parent.holdsNodes) {
    for (const NodeKind& kind : nodeKinds()) names.emplace_back(kind.spec.name);
  }
  return element.location.error("unknown element " + quote(element.name) + didYouMean(element.name, names));
}

void checkChildren(const Element& element, const ElementSpec& spec, Reporter& reporter) {
  for (const Element& child : element.children) {
    const bool isUnion = child.name == unionSpec().name;
    if (const ElementSpec* part = isUnion && &spec != &modelSpec() ? &unionSpec() : findPart(spec, child.name)) {
      checkChildren(child, *part, reporter);
    } else if (!isUnion && !isKnown(child.name)) {
      reporter.attempt([&] { throw unknownElement(child, spec); });
    } else if (!spec.holdsNodes || findKind(child.name) == nullptr) {
      reporter.warn(child.location, "<" + child.name + "> has no effect inside <" + element.name + ">");
    }
  }
}

std::unique_ptr<Node> loadNode(Reader& reader, const Scope& scope) {
  checkChildren(reader.element(), reader.spec(), reader.reporter());
  std::vector<SizeCheck> sizeChecks;
  Scope own = withSymmetry(scope, reader);
  own.sizeChecks = &sizeChecks;
  std::unique_ptr<Node> node = findKind(reader.spec().name)->load(reader, own);
  node->sizeChecks = std::move(sizeChecks);
  node->when = readCondition(reader, scope);
  node->kind = reader.spec().name;
  node->location = reader.element().location;
  // After an error, some attributes may not have been reached.
  if (!reader.reporter().failed()) reader.finish();
  return node;
}

std::vector<std::unique_ptr<Node>> loadChildNodes(const Reader& parent, const Scope& scope) {
  std::vector<std::unique_ptr<Node>> nodes;
  const Node* endsTheRun = nullptr;
  for (const Element& child : parent.element().children) {
    const NodeKind* kind = findKind(child.name);
    if (kind == nullptr) continue;
    if (endsTheRun != nullptr) {
      parent.reporter().warn(child.location, "this <" + child.name + "> is never reached: the run ends inside the <" +
                                                 std::string(endsTheRun->kind) + "> on line " +
                                                 std::to_string(endsTheRun->location.line()) +
                                                 "; to work on the new grid, move it into the <map> or <wfc>");
    }
    parent.reporter().attempt([&] {
      Reader reader(child, kind->spec, parent.reporter(), &nodeAttributes());
      nodes.push_back(loadNode(reader, scope));
      if (endsTheRun == nullptr && surelyReplacesGrid(*nodes.back(), scope.size)) endsTheRun = nodes.back().get();
    });
  }
  return nodes;
}

std::optional<Size> lastGridSize(const Node& node, Size size) {
  const std::optional<Size> own = node.newGridSize(size);
  for (const auto& child : node.children()) {
    if (const auto last = lastGridSize(*child, own.value_or(size))) return last;
  }
  return own;
}

}  // namespace gridloom
