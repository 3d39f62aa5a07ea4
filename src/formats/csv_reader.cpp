#include <cmath>
#include <optional>

#include "base/text.hpp"
#include "formats/csv.hpp"
#include "formats/grid_text.hpp"
#include "formats/level_builder.hpp"

namespace gridloom {
namespace {

/// Spreadsheets pick a separator by locale, may name it on a line of its own, and pad rows with empty fields.
std::vector<std::string_view> csvFields(std::string_view line) {
  if (line.starts_with("sep=")) return {};
  const std::size_t separator = std::min(line.find_first_of(";\t"), line.size());
  std::vector<std::string_view> fields = split(line, separator < line.size() ? line[separator] : ',');
  while (!fields.empty() && (trim(fields.back()).empty() || fields.back() == "\"\"")) fields.pop_back();
  return fields;
}

std::int64_t indexInField(std::string_view field) {
  field = trim(field);
  if (field.size() >= 2 && field.starts_with('"') && field.ends_with('"')) field = field.substr(1, field.size() - 2);
  if (const std::optional<std::int64_t> index = parseInteger(field)) return *index;
  // Numerical libraries write "1.0" or "1.000e+00".
  const std::optional<double> real = parseReal(field);
  if (real && *real == std::trunc(*real) && std::abs(*real) < 0x1p31) return static_cast<std::int64_t>(*real);
  throw Error("a cell is the index of a value, such as 0 or 1, not " + quote(field));
}

Level decodeCsv(const LevelFile& file) {
  const GridText text(file);
  LevelBuilder builder(file.legend, [&](auto index) { return valueOfIndex(file.legend, index); });
  std::vector<std::uint8_t> cells;
  const Size size = text.readRows(cells, [&](std::string_view line) {
    for (const std::string_view field : csvFields(line)) {
      try {
        cells.push_back(builder.valueOf(indexInField(field)));
      } catch (const Error& error) {
        throw text.errorAt(field, error.diagnostics().front().message);
      }
    }
  });
  return builder.finish(size, std::move(cells), [&](LevelBuilder::Key index) {
    // As in a model that does not say: value 0 is the wall of a flat grid, and the air of a 3D one.
    const bool solid = (index == 0) == size.flat();
    return LegendEntry{.color = plainColor(index % 256, solid), .name = std::to_string(index), .solid = solid};
  });
}

}  // namespace

const LevelReader csvReader{.extension = ".csv", .decode = decodeCsv};

}  // namespace gridloom
