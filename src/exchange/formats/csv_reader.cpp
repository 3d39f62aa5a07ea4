#include <algorithm>
#include <optional>

#include "codecs/reader_checks.hpp"
#include "core/text.hpp"
#include "exchange/formats/csv.hpp"
#include "exchange/formats/grid_text.hpp"
#include "exchange/formats/level_builder.hpp"

namespace gridloom {
namespace {

/// Spreadsheets pick a separator by locale, and pad rows with empty fields.
template <class Visit>
void forEachField(std::string_view line, const Visit& visit) {
  std::string_view rest = line.substr(0, line.find_last_not_of(",;\t \"") + 1);
  const auto has = [&](char character) { return rest.find(character) != std::string_view::npos; };
  const char separator = has(';') ? ';' : has(',') ? ',' : '\t';
  while (!rest.empty()) {
    const std::string_view field = rest.substr(0, rest.find(separator));
    visit(field);
    rest.remove_prefix(std::min(field.size() + 1, rest.size()));
  }
}

/// Without the spaces and the quotes round it.
std::string_view bareField(std::string_view field) {
  const std::size_t first = std::min(field.find_first_not_of(" \t\""), field.size());
  field.remove_prefix(first);
  return field.substr(0, field.find_last_not_of(" \t\"") + 1);
}

std::optional<std::int64_t> indexInField(std::string_view field) {
  if (const std::optional<std::int64_t> index = parseInteger(field)) return index;
  // Numerical libraries write "1.0" or "1.000e+00", and spreadsheets also "1,0".
  std::string digits(bareField(field));
  std::ranges::replace(digits, ',', '.');
  const std::optional<double> real = parseReal(digits);
  if (!real || !isWhole(*real, INT32_MIN, INT32_MAX)) return std::nullopt;
  return static_cast<std::int64_t>(*real);
}

/// The first line with an index in it. Those above it are a title, the names of columns, or a "sep=;".
const char* startOfRows(const GridText& text) {
  const char* start = nullptr;
  text.forEachLine([&](std::string_view line) {
    if (start != nullptr) return;
    forEachField(line, [&](std::string_view field) { start = indexInField(field) ? line.data() : start; });
  });
  return start;
}

Level decodeCsv(const LevelFile& file) {
  const GridText text(file);
  const char* const start = startOfRows(text);
  LevelBuilder builder(file.legend, [&](auto index) { return valueOfIndex(file.legend, index); });
  std::vector<std::uint8_t> cells;
  const auto addCell = [&](std::string_view field) {
    try {
      const std::optional<std::int64_t> index = indexInField(field);
      if (!index) throw Error("a cell is the index of a value, such as 0 or 1, not " + quote(bareField(field)));
      cells.push_back(builder.valueOf(*index));
    } catch (const Error& error) {
      throw text.errorAt(field, error.diagnostics().front().message);
    }
  };
  const Size size = text.readRows(cells, [&](std::string_view line) {
    if (start == nullptr || line.data() >= start) forEachField(line, addCell);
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
