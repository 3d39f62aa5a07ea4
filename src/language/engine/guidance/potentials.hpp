#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/grid/distances.hpp"
#include "language/engine/canvas.hpp"
#include "language/engine/display.hpp"
#include "language/engine/guidance/goal.hpp"
#include "language/engine/placed_rules.hpp"

namespace gridloom {

struct Field {
  Value value = 0;
  Terrain terrain;
  bool inverted = false;
  bool recompute = false;
  bool essential = false;
};

/// A guided node's table of a number for each value and cell, and the costs of matches that follow from it.
class Potentials {
 public:
  /// The fields are in order of value.
  Potentials(Canvas& canvas, Display& display, const RuleSet& rules, std::span<const Field> fields);
  ~Potentials();

  /// A number for each cell of the layout. Empty if none has been worked out for the value.
  [[nodiscard]] std::span<const Distance> row(Value value) const { return storage_[value]; }

  void setToBackwardReach(const Goal& goal);
  /// Returns false if the node fails. `changed` holds the cells written since the last update that succeeded, if
  /// there was one.
  bool updateFields(bool all, std::optional<std::span<const Cell>> changed);

  /// Nothing if the match is rejected.
  [[nodiscard]] std::optional<std::int64_t> costOf(Match match, const Value* cells) const {
    std::int64_t cost = 0;
    bool rejected = false;
    for (const Write change : changesOf_[match.rule]) {
      const Cell cell = match.origin + change.offset;
      const Row& gained = rows_[change.value];
      const Row& lost = rows_[cells[cell]];
      rejected |= gained[cell] == unreached;
      cost += gained.sign * gained[cell] - lost.sign * lost[cell];
    }
    return rejected ? std::nullopt : std::optional(cost);
  }

 private:
  struct Row {
    static constexpr Distance zero = 0;

    /// A row that was never written is one zero, which a mask of 0 makes every cell read.
    const Distance* potentials = &zero;
    Cell mask = 0;
    int sign = 1;

    Distance operator[](Cell cell) const { return potentials[cell & mask]; }
  };
  struct FieldState {
    std::size_t sources = 0;
    bool repairable = false;
  };

  Distance* writableRow(Value value);

  Canvas& canvas_;
  Display& display_;
  const RuleSet& rules_;
  std::span<const Field> fields_;
  std::vector<FieldState> fieldStates_;
  /// For each rule, the output cells that are sure to change.
  std::vector<std::vector<Write>> changesOf_;
  /// The values whose rows some cost can read.
  ValueSet priced_;
  std::vector<Row> rows_;
  std::vector<Buffer<Distance>> storage_;
  DistanceFinder finder_;
};

}  // namespace gridloom
