#include "cli/table.hpp"

#include <algorithm>

#include "core/unicode.hpp"

namespace gridloom::cli {

std::string formatTable(const std::vector<Align>& columns, const std::vector<Row>& rows) {
  std::vector<std::size_t> widths(columns.size());
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < columns.size(); ++i) widths[i] = std::max(widths[i], decodeUtf8(row[i]).size());
  }
  std::string text;
  for (const Row& row : rows) {
    if (!text.empty()) text += '\n';
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const std::u32string cell = decodeUtf8(row[i]);
      const std::string padding(widths[i] - cell.size(), ' ');
      text += (columns[i] == Align::left ? printable(cell) + padding : padding + printable(cell)) + "  ";
    }
    text.erase(text.find_last_not_of(' ') + 1);
  }
  return text;
}

}  // namespace gridloom::cli
