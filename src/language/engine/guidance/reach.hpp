// Reach treats "this cell can hold this value" as a fact that is never lost, and counts the rounds of rules that it
// takes to derive each fact. Levels do not depend on any order, so a round works on planes, and only near the facts
// that the last round found.
#pragma once

#include <optional>
#include <span>

#include "core/grid/distances.hpp"
#include "core/grid/rule.hpp"
#include "language/engine/canvas.hpp"
#include "language/engine/guidance/goal.hpp"

namespace gridloom {

/// The value that stands for an input set in reach: its lowest, or none for a wildcard.
std::optional<Value> representative(SetId set, const Alphabet& alphabet);

/// Fills `levels[value]`, an array for the grid's layout, with the rounds from each fact to the goal. Values whose
/// pointer is null are left out.
void findBackwardReach(std::span<const Rule> rules, const Goal& goal, Canvas& canvas,
                       std::span<Distance* const> levels);

}  // namespace gridloom
