// What is to be placed, with every expression worked out.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/entities.hpp"
#include "core/grid/side_random.hpp"
#include "core/value_set.hpp"
#include "generators/placing/lottery.hpp"

namespace gridloom {

/// A number for each cell, by its place in scan order.
struct PerCell {
  double uniform = 0;  ///< Stands for all if `cells` is empty.
  std::vector<float> cells;

  double operator[](int index) const { return cells.empty() ? uniform : cells[index]; }
  /// As a file should show it: 0.1 and not 0.10000000149.
  [[nodiscard]] double written(int index) const;
};

/// One of the sorts of thing that an order draws from.
struct Sort {
  PerCell weight;
  PerCell where;
  PerCell most;  ///< In one zone.
  PerCell radius;
  PerCell softRadius;
  /// The entity for a cell, yet without its position and radius.
  std::function<Entity(int index)> make;
};

/// The `per` that makes a zone of each region.
constexpr std::string_view perRegion = "region";

struct Order {
  std::string name;  ///< For messages.
  std::vector<Sort> sorts;
  ValueSet on;
  PerCell where;
  std::optional<PerCell> coverage;
  PerCell least;
  std::optional<PerCell> most;  ///< Only with a coverage may there be none.
  PerCell score;                ///< Higher cells go first.
  std::string per;              ///< perRegion, a name of areas, or empty for the whole grid.
  bool areas = false;           ///< Whether it places the rectangles round regions of `on`.
  ValueSet passage;             ///< The values that stay as joined as they are.
};

/// The random numbers of one order.
struct Draws {
  explicit Draws(SideRandom random)
      : entry(random.next()), rank(random.next()), sort(random.next()), count(random.next()) {}

  Lottery entry;  ///< Whether a cell takes part, by the coverage.
  Lottery rank;
  Lottery sort;
  Lottery count;
};

}  // namespace gridloom
