#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "gridloom/level.hpp"

namespace gridloom {

class Survey;

/// A number that describes a level.
struct Measure {
  std::string_view name;
  std::string_view help;
  std::string_view needs;  ///< What a level must have for the measure to exist. Empty if it always does.
  std::optional<double> (*take)(Survey& survey);

  /// Takes this measure alone.
  [[nodiscard]] std::optional<double> of(const Level& level) const;
};

/// All of them, in the order of a report. `analyze`, `--by` and expressions read this table.
std::span<const Measure> measures();

}  // namespace gridloom
