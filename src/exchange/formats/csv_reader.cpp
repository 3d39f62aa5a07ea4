#include <algorithm>
#include <optional>

#include "codecs/reader_checks.hpp"
#include "core/text.hpp"
#include "exchange/formats/csv.hpp"
#include "exchange/formats/grid_text.hpp"
#include "exchange/formats/level_builder.hpp"

namespace gridloom {
namespace {

constexpr std::string_view padding = ",;\t \"";

/// Spreadsheets pick a separator by locale, and pad rows with empty fields.
struct CsvLine {
  explicit CsvLine(std::string_view line) : text(line), filled(line.substr(0, line.find_last_not_of(padding) + 1)) {
    const std::string_view shown = filled.find_first_of(",;\t") != std::string_view::npos ? filled : text;
    const auto has = [&](char character) { return shown.find(character) != std::string_view::npos; };
    separator = has(';') ? ';' : has(',') ? ',' : '\t';
  }

  [[nodiscard]] std::int64_t emptyAtStart() const {
    return std::ranges::count(filled.substr(0, filled.find_first_not_of(padding)), separator);
  }
  [[nodiscard]] std::int64_t emptyAtEnd() const { return std::ranges::count(text.substr(filled.size()), separator); }

  /// Leaves out so many at the start, and the empty ones at the end.
  template <class Visit>
  void forEachField(std::int64_t skipped, const Visit& visit) const {
    for (std::string_view rest = filled; !rest.empty();) {
      const std::string_view field = rest.substr(0, rest.find(separator));
      if (skipped-- <= 0) visit(field);
      rest.remove_prefix(std::min(field.size() + 1, rest.size()));
    }
  }

  std::string_view text;
  std::string_view filled;
  char separator = ',';
};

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

/// A pattern's cell may also be a symbol, or be empty, which Tiled writes as -1.
std::optional<std::int64_t> indexInField(std::string_view field, const LevelFile& file) {
  const std::optional<std::int64_t> index = indexInField(field);
  if (!file.blank) return index;
  if (index == -1 || bareField(field).empty()) return file.blank;
  if (index) return valueOfIndex(file.legend.first(*file.blank), *index);
  return valueOfSymbol(file.legend, bareField(field));
}

/// Where the grid lies in the sheet.
struct CsvMargins {
  std::string_view heading;       ///< The first line of a title, or of the names of columns, if there is one.
  std::string_view firstRow;      ///< The first line with an index in it.
  std::int64_t left = INT64_MAX;  ///< The columns that are empty in every row.
  std::int64_t right = INT64_MAX;
};

CsvMargins marginsOf(const GridText& text, const std::function<bool(std::string_view)>& isCell) {
  CsvMargins margins;
  text.forEachLine([&](std::string_view whole) {
    if (margins.left == 0 && margins.right == 0) return;
    const CsvLine line(whole);
    if (line.filled.empty()) return;
    if (margins.firstRow.empty()) {
      line.forEachField(0,
                        [&](std::string_view field) { margins.firstRow = isCell(field) ? whole : margins.firstRow; });
    }
    if (!margins.firstRow.empty()) {
      margins.left = std::min(margins.left, line.emptyAtStart());
      margins.right = std::min(margins.right, line.emptyAtEnd());
    } else if (margins.heading.empty() && !whole.starts_with("sep=")) {
      margins.heading = whole;
    }
  });
  // Without any index, all is read as rows, so that the first field gets its error.
  return margins.firstRow.empty() ? CsvMargins{.left = 0, .right = 0} : margins;
}

void warnOfEmptyColumns(const GridText& text, const CsvMargins& margins, Size size) {
  const std::int64_t columns = margins.left + margins.right;
  const Size whole{static_cast<int>(size.width + columns), size.height, size.depth};
  text.warnAt(margins.firstRow.substr(margins.left > 0 ? 0 : CsvLine(margins.firstRow).filled.size()),
              "the grid is read as " + formatSize(size) + ", without " + counted(columns, "empty column") +
                  " at its edge; give --size " + formatSize(whole) + " to have the first value there");
}

Level decodeCsv(const LevelFile& file) {
  const GridText text(file);
  const auto isSymbol = [&](std::string_view field) {
    return file.blank && std::ranges::count(file.legend, bareField(field), &LegendEntry::symbol) > 0;
  };
  const CsvMargins margins =
      marginsOf(text, [&](std::string_view field) { return indexInField(field) || isSymbol(field); });
  const std::optional<Size>& asked = file.options.size;
  if (!margins.heading.empty())
    text.warnAt(margins.heading, "the lines above the first index are skipped as a heading");
  LevelBuilder builder(file.legend, [&](auto index) { return valueOfIndex(file.legend, index); });
  std::vector<std::uint8_t> cells;
  const auto addCell = [&](std::string_view field) {
    try {
      const std::optional<std::int64_t> index = indexInField(field, file);
      if (!index) {
        const std::string_view bare = bareField(field);
        throw Error("a cell is the index of a value, such as 0 or 1, " +
                    (bare.empty() ? "but this one is empty" : "not " + quote(bare)));
      }
      cells.push_back(builder.valueOf(*index));
    } catch (const Error& error) {
      throw text.errorAt(field, error.diagnostics().front().message);
    }
  };
  const Size size = text.readRows(cells, [&](std::string_view line) {
    if (!margins.firstRow.empty() && line.data() < margins.firstRow.data()) return;
    const std::int64_t start = std::ssize(cells);
    CsvLine(line).forEachField(margins.left, addCell);
    const std::int64_t width = std::ssize(cells) - start;
    if (width > 0 && file.blank) {
      cells.insert(cells.end(), std::max<std::int64_t>(CsvLine(line).emptyAtEnd() - margins.right, 0), *file.blank);
    }
    if (width == 0 || !asked || asked->width == width || asked->width != margins.left + width + margins.right) return;
    cells.insert(cells.begin() + start, margins.left, builder.valueOf(0));
    cells.insert(cells.end(), margins.right, builder.valueOf(0));
  });
  if (!asked && !file.blank && margins.left + margins.right > 0) warnOfEmptyColumns(text, margins, size);
  return builder.finish(size, std::move(cells), [&](LevelBuilder::Key index) {
    // As in a model that does not say: value 0 is the wall of a flat grid, and the air of a 3D one.
    const bool solid = (index == 0) == size.flat();
    return LegendEntry{.color = plainColor(index % 256, solid), .name = std::to_string(index), .solid = solid};
  });
}

}  // namespace

const LevelReader csvReader{.extension = ".csv", .decode = decodeCsv};

}  // namespace gridloom
