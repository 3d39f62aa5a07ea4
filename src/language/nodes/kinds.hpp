#pragma once

#include <memory>
#include <span>
#include <vector>

#include "language/engine/node.hpp"
#include "language/loading/scope.hpp"

namespace gridloom {

struct NodeKind {
  ElementSpec spec;
  /// The scope has the element's symmetry already. Throws Error.
  std::unique_ptr<Node> (*load)(Reader& reader, const Scope& scope);
};

/// The `load` of a node that reads itself in its constructor.
template <class ConcreteNode>
std::unique_ptr<Node> construct(Reader& reader, const Scope& scope) {
  return std::make_unique<ConcreteNode>(reader, scope);
}

// Each is defined in its node's file, and has a row in nodeKinds().
NodeKind oneKind();
NodeKind allKind();
NodeKind prlKind();
NodeKind sequenceKind();
NodeKind markovKind();
NodeKind mapKind();
NodeKind pathKind();
NodeKind convolutionKind();
NodeKind convchainKind();
NodeKind wfcKind();
NodeKind repeatKind();
NodeKind setKind();
NodeKind logKind();
NodeKind requireKind();
NodeKind questKind();
NodeKind layerKind();
NodeKind paintKind();
NodeKind coopKind();
NodeKind placeKind();
NodeKind removeKind();
NodeKind layoutKind();

std::span<const NodeKind> nodeKinds();
/// Null if there is none of that name.
const NodeKind* findKind(std::string_view name);

/// What any node may have besides its own attributes, and what the root node may.
const AttributeSpecs& nodeAttributes();
const AttributeSpecs& rootAttributes();

}  // namespace gridloom
