#include "core/grid/geometry.hpp"
#include "exchange/formats/csv.hpp"

namespace gridloom {

std::string joinedCells(const Level& level, std::string_view betweenRows, std::string_view betweenLayers) {
  std::string text;
  text.reserve(2 * level.cells.size());
  forEachPoint(level.size, [&](Point at) {
    if (at.x > 0) {
      text += ',';
    } else if (!text.empty()) {
      text += at.y > 0 ? betweenRows : betweenLayers;
    }
    const int value = level.at(at.x, at.y, at.z);
    if (value >= 10) text += std::to_string(value / 10);
    text += static_cast<char>('0' + value % 10);
  });
  return text;
}

const Format csvFormat{
    .extension = ".csv",
    .objection = noObjection,
    .encode = [](const Level& level, const SaveOptions&) { return joinedCells(level, "\n", "\n\n") + "\n"; },
};

}  // namespace gridloom
