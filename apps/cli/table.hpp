#pragma once

#include <string>
#include <vector>

namespace gridloom::cli {

enum class Align { left, right };
using Row = std::vector<std::string>;

/// Lines of padded columns, without a final newline. Each row has a cell for each column.
std::string formatTable(const std::vector<Align>& columns, const std::vector<Row>& rows);

}  // namespace gridloom::cli
