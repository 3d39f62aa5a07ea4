// Reading the attributes of <place> that may differ from cell to cell.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "generators/placing/order.hpp"
#include "language/engine/formula.hpp"
#include "language/loading/scope.hpp"

namespace gridloom {

using Amount = std::function<PerCell(Facts&)>;

Amount fixedAmount(double number);

struct AmountReader {
  const Scope& scope;
  std::string name;  ///< Seeds what is random.

  /// These throw Error.
  [[nodiscard]] Amount read(Reader& reader, std::string_view attribute) const;
  [[nodiscard]] Amount read(Reader& reader, std::string_view attribute, const Amount& otherwise) const {
    return reader.has(attribute) ? read(reader, attribute) : otherwise;
  }
};

}  // namespace gridloom
