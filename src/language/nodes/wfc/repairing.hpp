#pragma once

#include "language/engine/context.hpp"
#include "language/nodes/wfc/demands.hpp"
#include "language/nodes/wfc/tiling.hpp"

namespace gridloom {

struct Repaired {
  Box<Value> values;
  /// For each cell, the sample's that it is a copy of. Empty if the sample has only values.
  std::vector<const Clip*> clips;
  /// The starting map, if it has drawn some cells already, and which.
  std::shared_ptr<const Drawing> kept;
  std::vector<bool> areKept;
};

/// Covers the run's grid with repairs, and gives a new one of that size. Throws RunFailure and Error.
Repaired collapseWithRepairs(Context& context, const TileSource& source, const Demands& demands, Size size,
                             std::int64_t tries, const Location& location);

Error overWorkingLimit(Size grid, const Location& location);

}  // namespace gridloom
