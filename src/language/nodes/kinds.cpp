#include "language/nodes/kinds.hpp"

#include <algorithm>

namespace gridloom {

std::span<const NodeKind> nodeKinds() {
  static const std::array kinds = {
      oneKind(),          //
      allKind(),          //
      prlKind(),          //
      sequenceKind(),     //
      markovKind(),       //
      mapKind(),          //
      pathKind(),         //
      convolutionKind(),  //
      convchainKind(),    //
      wfcKind(),          //
      repeatKind(),       //
      setKind(),          //
      logKind(),          //
      requireKind(),      //
      questKind(),        //
      layerKind(),        //
      paintKind(),        //
      coopKind(),         //
      placeKind(),        //
      removeKind(),       //
      layoutKind(),       //
  };
  return kinds;
}

const NodeKind* findKind(std::string_view name) {
  const auto kinds = nodeKinds();
  const auto found = std::ranges::find(kinds, name, [](const NodeKind& kind) { return kind.spec.name; });
  return found != kinds.end() ? &*found : nullptr;
}

const AttributeSpecs& nodeAttributes() {
  static const AttributeSpecs attributes = {whenAttribute()};
  return attributes;
}

const AttributeSpecs& rootAttributes() {
  static const AttributeSpecs attributes =
      joined({nodeAttributes(),
              gridAttributes(),
              {{"origin", AttributeType::flag, "start with the second value at the centre", "false"}}});
  return attributes;
}

}  // namespace gridloom
