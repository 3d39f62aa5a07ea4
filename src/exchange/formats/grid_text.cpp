#include "exchange/formats/grid_text.hpp"

#include <algorithm>
#include <utility>

#include "core/limits.hpp"

namespace gridloom {
namespace {

/// Follows the rows as they come, and holds each row and layer to the first one.
class RowCounter {
 public:
  explicit RowCounter(const GridText& text) : text_(text) {}

  void addRow(std::string_view line, std::int64_t cells) {
    if (size_.width == 0) size_.width = static_cast<int>(cells);
    if (cells != size_.width) {
      throw text_.errorAt(line, "this row has a length of " + std::to_string(cells) + ", and the first has " +
                                    std::to_string(size_.width));
    }
    if (rows_++ == 0) layerStart_ = line;
  }

  void endLayer() {
    if (rows_ == 0) return;
    if (size_.depth++ == 0) size_.height = rows_;
    if (rows_ != size_.height) {
      throw text_.errorAt(layerStart_, "an empty line starts a new layer, but this one has a height of " +
                                           std::to_string(rows_) + ", and the first has " +
                                           std::to_string(size_.height));
    }
    rows_ = 0;
  }

  [[nodiscard]] Size size() const { return size_; }

 private:
  const GridText& text_;
  Size size_{0, 0, 0};
  int rows_ = 0;
  std::string_view layerStart_;
};

}  // namespace

void GridText::forEachLine(const std::function<void(std::string_view)>& visit) const {
  for (std::string_view rest = source_->text; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    visit(line);
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  }
}

Size GridText::readRows(const std::vector<std::uint8_t>& cells,
                        const std::function<void(std::string_view)>& readRow) const {
  RowCounter rows(*this);
  forEachLine([&](std::string_view line) {
    const std::int64_t before = std::ssize(cells);
    readRow(line);
    if (std::ssize(cells) > limits::cells) {
      throw errorAt(line, "the grid is over the limit of " + std::to_string(limits::cells) + " cells");
    }
    if (std::ssize(cells) == before) return rows.endLayer();
    rows.addRow(line, std::ssize(cells) - before);
  });
  rows.endLayer();
  if (cells.empty()) throw Error("the file holds no grid");
  return rows.size();
}

Error GridText::errorAt(std::string_view place, std::string_view message) const {
  return Location{source_, static_cast<std::size_t>(place.data() - source_->text.data())}.error(message);
}

}  // namespace gridloom
