#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/source.hpp"
#include "exchange/formats/level_reader.hpp"

namespace gridloom {

/// A file with a line for each row of a grid, and lines without cells between its layers.
class GridText {
 public:
  explicit GridText(const LevelFile& file) : source_(sourceOf(file)) {}

  void forEachLine(const std::function<void(std::string_view line)>& visit) const;
  /// Calls `readRow`, which appends a line's values to `cells`, for each line. Throws Error unless they form a box.
  Size readRows(const std::vector<std::uint8_t>& cells,
                const std::function<void(std::string_view line)>& readRow) const;
  /// `place` is a part of one of the lines.
  [[nodiscard]] Error errorAt(std::string_view place, std::string_view message) const;

 private:
  std::shared_ptr<const Source> source_;
};

}  // namespace gridloom
