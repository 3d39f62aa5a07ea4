// What a <wfc> may ask of its result, beyond that the tiles match.
#pragma once

#include <vector>

#include "language/engine/formula.hpp"
#include "language/loading/scope.hpp"

namespace gridloom {

struct Demands {
  struct Connect {
    ValueSet values;
    ValueSet oldEnds;
    std::vector<Point> ends;  ///< A negative place counts from the far edge.
    Location location;

    [[nodiscard]] bool hasEnds() const { return !oldEnds.empty() || !ends.empty(); }
  };

  struct Count {
    ValueSet values;
    Formula least;
    Formula most;  ///< Empty for no limit.
    Location location;
  };

  /// The old values whose cells stay as they are.
  ValueSet fixed;
  std::vector<Connect> connects;
  std::vector<Count> counts;
};

AttributeSpecs demandAttributes();
const ElementSpec& connectSpec();
const ElementSpec& countSpec();

/// Whether the element has any of these, which MarkovJunior's way of collapsing cannot serve.
bool asksForRepairs(Reader& wfc);
Demands readDemands(Reader& wfc, const Scope& old, const Alphabet& written);

}  // namespace gridloom
