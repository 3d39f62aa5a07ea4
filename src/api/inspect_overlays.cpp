#include <cmath>

#include "api/inspect.hpp"
#include "api/internals.hpp"
#include "core/unicode.hpp"
#include "language/engine/guidance/potentials.hpp"

namespace gridloom {
namespace {

using CellNumbers = std::function<float(Cell)>;

std::map<std::string, CellNumbers> overlaysIn(const Run& run) {
  // With a region, the grid that the program works on is not the level on show.
  if (Internals::of(run).remake() != nullptr) return {};
  const Execution& execution = Internals::of(run).execution();
  const Grid& grid = execution.context.canvas.grid;
  std::map<std::string, CellNumbers> overlays;
  const std::u32string_view symbols = grid.alphabet().values();
  for (Value value = 0; execution.potentials() != nullptr && value < symbols.size(); ++value) {
    const std::span<const Distance> row = execution.potentials()->row(value);
    if (row.empty()) continue;
    overlays["field " + encodeUtf8(symbols[value])] = [row](Cell cell) {
      return row[cell] == unreached ? NAN : static_cast<float>(row[cell]);
    };
  }
  for (const auto& [name, layer] : execution.context.notes.layers) {
    overlays["layer " + name] = [&numbers = *layer, &layout = grid.layout()](Cell cell) {
      return numbers[layout.point(cell)];
    };
  }
  return overlays;
}

}  // namespace

std::vector<std::string> overlayNamesOf(const Run& run) {
  std::vector<std::string> names;
  for (const auto& [name, numbers] : overlaysIn(run)) names.push_back(name);
  return names;
}

std::vector<float> overlayOf(const Run& run, const std::string& name) {
  const Execution& execution = Internals::of(run).execution();
  const CellNumbers numberAt = overlaysIn(run)[name];
  std::vector<float> numbers;
  if (numberAt)
    execution.context.canvas.grid.layout().forEachCell([&](Cell cell) { numbers.push_back(numberAt(cell)); });
  return numbers;
}

}  // namespace gridloom
