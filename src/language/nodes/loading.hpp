#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "language/engine/node.hpp"
#include "language/loading/scope.hpp"

namespace gridloom {

/// Reports the children that the element does not take: unknown ones as errors, and misplaced ones as warnings.
void checkChildren(const Element& element, const ElementSpec& spec, Reporter& reporter);
/// The error for an element of an unknown name that stands inside `parent`.
Error unknownElement(const Element& element, const ElementSpec& parent);

/// Loads the node that the reader is on. Throws Error.
std::unique_ptr<Node> loadNode(Reader& reader, const Scope& scope);
/// The element's child nodes, less those that have errors.
std::vector<std::unique_ptr<Node>> loadChildNodes(const Reader& parent, const Scope& scope);

/// The size of the last grid that the node or its descendants put in the place of one of this size, if they do.
std::optional<Size> lastGridSize(const Node& node, Size size);

}  // namespace gridloom
