// An expression over cells is a tree of Rows. The tree is walked once for each row of cells, and every step of the walk
// is one tight loop. So nothing as large as the grid is made on the way, and no time goes into the walk itself.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

#include "core/simd/rows.hpp"
#include "generators/layers/layer.hpp"

namespace gridloom {

using simd::Row;
using simd::RowArguments;
using simd::rowCells;

/// Gives the row that starts at a cell, counted in scan order. It lasts until the next call. Numbers past the grid's
/// last cell mean nothing.
using Rows = std::function<const Row&(std::size_t first)>;

constexpr float noNumber = std::numeric_limits<float>::quiet_NaN();

Rows uniformRows(double value);
Rows layerRows(SharedLayer layer);
Rows coordinateRows(Size size, int Point::*axis);
Rows calculatedRows(simd::RowOperation operation, std::vector<Rows> arguments);
/// A side that no cell of a row takes is not worked out for that row.
Rows chosenRows(Rows test, Rows ifTrue, Rows ifFalse);

/// The rows that `fill(first, row)` writes.
template <class Fill>
Rows filledRows(Fill fill) {
  return [fill = std::move(fill), row = Row()](std::size_t first) mutable -> const Row& {
    fill(first, row);
    return row;
  };
}

/// The rows that `combine(arguments, row)` writes.
template <class Combine>
Rows combinedRows(std::vector<Rows> arguments, Combine combine) {
  return filledRows([arguments = std::move(arguments), combine = std::move(combine), rows = std::vector<const Row*>()](
                        std::size_t first, Row& row) mutable {
    rows.clear();
    for (const Rows& argument : arguments) rows.push_back(&argument(first));
    combine(rows, row);
  });
}

/// For what has no vector kernel: `function` takes so many finite numbers of one cell.
template <std::size_t Count, class Function>
Rows cellwiseRows(std::vector<Rows> arguments, Function function) {
  return combinedRows(std::move(arguments), [function = std::move(function)](RowArguments rows, Row& row) mutable {
    [&]<std::size_t... Index>(std::index_sequence<Index...>) {
      for (std::size_t cell = 0; cell < rowCells; ++cell) {
        const bool finite = (std::isfinite((*rows[Index])[cell]) && ...);
        row[cell] = finite ? static_cast<float>(function((*rows[Index])[cell]...)) : noNumber;
      }
    }
    (std::make_index_sequence<Count>());
  });
}

}  // namespace gridloom
