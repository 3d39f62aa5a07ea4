#include "nodes/program.hpp"

#include "lang/job.hpp"
#include "nodes/branch.hpp"
#include "nodes/kinds.hpp"
#include "nodes/loading.hpp"

namespace gridloom {

Grid Program::startingGrid(Size size) const {
  Grid start(size, *grid);
  if (origin) start[Point{size.width / 2, size.height / 2, size.depth / 2}] = 1;
  return start;
}

Size Program::resultSize(Size start) const { return lastGridSize(*root, start).value_or(start); }

Program loadProgram(const Element& root, Size size, Loading& loading) {
  const NodeKind* kind = findKind(root.name);
  if (kind == nullptr) throw unknownElement(root, modelSpec());
  Reader reader(root, kind->spec, loading.reporter, &rootAttributes());
  const Scope scope = withNewGrid({.loading = &loading}, reader, size);
  const bool origin = reader.flag("origin");
  if (origin && scope.alphabet().valueCount() < 2)
    throw reader.error("origin", "'origin' needs a second value in 'values'");

  std::unique_ptr<Node> node = loadNode(reader, scope);
  if (!kind->spec.holdsNodes) {
    std::vector<std::unique_ptr<Node>> only;
    only.push_back(std::move(node));
    node = makeMarkov(std::move(only));
    node->location = root.location;
  }
  return {scope.grid, origin, std::move(node)};
}

}  // namespace gridloom
