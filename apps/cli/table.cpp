#include "cli/table.hpp"

#include <algorithm>

#include "gridloom/text.hpp"

namespace gridloom::cli {
namespace {

std::size_t characters(const std::string& utf8) {
  return std::ranges::count_if(utf8, [](char byte) { return (byte & 0xC0) != 0x80; });
}

}  // namespace

std::string formatTable(const std::vector<Align>& columns, const std::vector<Row>& rows) {
  std::vector<std::size_t> widths(columns.size());
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < columns.size(); ++i) widths[i] = std::max(widths[i], characters(printable(row[i])));
  }
  std::string text;
  for (const Row& row : rows) {
    if (!text.empty()) text += '\n';
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const std::string cell = printable(row[i]);
      const std::string padding(widths[i] - characters(cell), ' ');
      text += (columns[i] == Align::left ? cell + padding : padding + cell) + "  ";
    }
    text.erase(text.find_last_not_of(' ') + 1);
  }
  return text;
}

}  // namespace gridloom::cli
