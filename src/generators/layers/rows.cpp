#include "generators/layers/rows.hpp"

#include "core/simd/kernels.hpp"

namespace gridloom {

Rows uniformRows(double value) {
  Row row;
  row.fill(std::abs(value) <= std::numeric_limits<float>::max() ? static_cast<float>(value) : noNumber);
  return [row](std::size_t) -> const Row& { return row; };
}

Rows layerRows(SharedLayer layer) {
  return filledRows([layer = std::move(layer)](std::size_t first, Row& row) {
    std::copy_n(&layer->items[first], std::min(rowCells, layer->items.size() - first), row.begin());
  });
}

Rows coordinateRows(Size size, int Point::*axis) {
  return filledRows([=, step = axis == &Point::x ? 1 : 0](std::size_t first, Row& row) {
    for (std::size_t done = 0; done < rowCells;) {
      const Point at = pointOf(static_cast<int>(first + done), size);
      const int run = std::min(size.width - at.x, static_cast<int>(rowCells - done));
      for (int i = 0; i < run; ++i) row[done + i] = static_cast<float>(at.*axis + i * step);
      done += run;
    }
  });
}

Rows calculatedRows(simd::RowOperation operation, std::vector<Rows> arguments) {
  return combinedRows(std::move(arguments), [operation, calculate = simd::kernels().calculate](
                                                RowArguments rows, Row& row) { calculate(operation, rows, row); });
}

Rows chosenRows(Rows test, Rows ifTrue, Rows ifFalse) {
  return filledRows([test = std::move(test), ifTrue = std::move(ifTrue), ifFalse = std::move(ifFalse)](
                        std::size_t first, Row& row) {
    const Row& tests = test(first);
    unsigned falses = 0;
    for (const float number : tests) falses += number == 0 ? 1 : 0;
    const std::array rows{&tests, falses < rowCells ? &ifTrue(first) : &tests, falses > 0 ? &ifFalse(first) : &tests};
    simd::kernels().calculate(simd::RowOperation::choice, rows, row);
  });
}

}  // namespace gridloom
