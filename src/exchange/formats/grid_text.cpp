#include "exchange/formats/grid_text.hpp"

#include <algorithm>
#include <utility>

#include "codecs/reader_checks.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/watchdog.hpp"

namespace gridloom {
namespace {

/// Follows the rows as they come, and holds each to the length of the first.
struct RowCounter {
  /// Empty lines between two rows.
  struct Gap {
    int rowsBefore;
    int lines;
  };

  int width = 0;
  int rows = 0;
  int emptyLines = 0;  ///< Since the last row.
  std::vector<Gap> gaps;
  std::string_view firstGap;

  void addRow(const GridText& text, std::string_view line, std::int64_t cells) {
    if (width == 0) width = static_cast<int>(cells);
    if (cells != width) {
      throw text.errorAt(
          line, "this row has a length of " + std::to_string(cells) + ", and the first has " + std::to_string(width));
    }
    if (emptyLines > 0) gaps.push_back({rows, std::exchange(emptyLines, 0)});
    ++rows;
  }

  void addEmptyLine(std::string_view line) {
    if (rows > 0 && emptyLines++ == 0 && gaps.empty()) firstGap = line;
  }

  /// With the gaps between layers, if those have one height. There must be a gap.
  [[nodiscard]] std::optional<Size> layeredSize() const {
    const Size size{width, gaps.front().rowsBefore, static_cast<int>(gaps.size()) + 1};
    const bool even = std::ranges::all_of(gaps, [&](const Gap& gap) { return gap.rowsBefore % size.height == 0; });
    return even && std::int64_t{size.height} * size.depth == rows ? std::optional(size) : std::nullopt;
  }

  [[nodiscard]] std::int64_t rowsAndGaps() const {
    std::int64_t lines = rows;
    for (const Gap& gap : gaps) lines += gap.lines;
    return lines;
  }

  [[nodiscard]] std::vector<std::uint8_t> withGapsFilled(const std::vector<std::uint8_t>& cells,
                                                         std::uint8_t blank) const {
    std::vector<std::uint8_t> filled;
    auto next = cells.begin();
    for (const Gap& gap : gaps) {
      const auto end = cells.begin() + std::int64_t{width} * gap.rowsBefore;
      filled.insert(filled.end(), std::exchange(next, end), end);
      filled.insert(filled.end(), std::int64_t{width} * gap.lines, blank);
    }
    filled.insert(filled.end(), next, cells.end());
    return filled;
  }
};

}  // namespace

void GridText::forEachLine(const LineVisitor& visit) const {
  Watchdog watchdog([&] { file_.deadline.check(); });
  for (std::string_view rest = source_->text; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    watchdog.spend(line.size() + 1);
    visit(line);
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  }
}

Size GridText::readRows(std::vector<std::uint8_t>& cells, const LineVisitor& readRow,
                        const std::function<std::uint8_t()>& blank) const {
  RowCounter counter;
  forEachLine([&](std::string_view line) {
    const std::int64_t before = std::ssize(cells);
    readRow(line);
    if (std::ssize(cells) > limits::cells) {
      throw errorAt(line, "the grid is over the limit of " + std::to_string(limits::cells) + " cells");
    }
    if (std::ssize(cells) == before) return counter.addEmptyLine(line);
    counter.addRow(*this, line, std::ssize(cells) - before);
  });
  if (cells.empty()) throw Error("the file holds no grid");
  if (counter.gaps.empty()) return {counter.width, counter.rows};

  const std::optional<Size>& asked = file_.options.size;
  const std::optional<Size> layered = counter.layeredSize();
  const Size flat{counter.width, static_cast<int>(blank ? counter.rowsAndGaps() : counter.rows)};
  if (layered && !asked && !file_.blank) {
    warnAt(counter.firstGap, "an empty row is read as the start of a new floor, so the grid is " +
                                 formatSize(*layered) + "; give --size " + formatSize(flat) +
                                 " for one flat grid, or --size " + formatSize(*layered) + " to confirm the floors");
  }
  if (layered && !(asked && asked->flat())) return *layered;
  if (asked && !asked->flat())
    throw errorAt(counter.firstGap, "an empty row starts a new floor, but the floors differ in height");
  if (!asked) {
    warnAt(counter.firstGap, std::string(blank ? "empty rows are read as spaces" : "empty rows are skipped") +
                                 ", so the grid is " + formatSize(flat) +
                                 "; to part floors, they must lie between equally many rows");
  }
  checkedSize(flat.width, flat.height, 1);
  if (blank) cells = counter.withGapsFilled(cells, blank());
  return flat;
}

void GridText::warnAt(std::string_view place, std::string_view message) const {
  file_.warn(errorAt(place, message).diagnostics().front());
}

Error GridText::errorAt(std::string_view place, std::string_view message) const {
  return Location{source_, static_cast<std::size_t>(place.data() - source_->text.data())}.error(message);
}

}  // namespace gridloom
