#pragma once

#include <string_view>
#include <vector>

#include "gridloom/level.hpp"

namespace gridloom {

/// Measures the level's open space: "regions", "dead_ends", "solution_length" and the others of docs/analysis.md. One
/// that means nothing for this level is left out. Throws Error if the cells do not fit the size and the legend.
Properties analyze(const Level& level);

struct MeasureInfo {
  std::string_view name;
  std::string_view help;
  std::string_view needs;  ///< What a level must have for the measure to exist. Empty if it always does.
};

/// The numbers among those of analyze(), in the order of a report.
std::vector<MeasureInfo> listMeasures();

}  // namespace gridloom
