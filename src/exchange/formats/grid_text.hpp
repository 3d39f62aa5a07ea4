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

/// A file with a line for each row of a grid. Lines without cells part its layers, if those then have one height.
class GridText {
 public:
  using LineVisitor = std::function<void(std::string_view line)>;

  /// The file must outlive it.
  explicit GridText(const LevelFile& file) : file_(file), source_(sourceOf(file)) {}

  void forEachLine(const LineVisitor& visit) const;
  /// Calls `readRow`, which appends a line's values to `cells`, for each line. Throws Error unless they form a box. In
  /// a flat grid an empty line is skipped or, if there is a `blank`, a row of that value.
  Size readRows(std::vector<std::uint8_t>& cells, const LineVisitor& readRow,
                const std::function<std::uint8_t()>& blank = nullptr) const;
  /// `place` is a part of one of the lines.
  [[nodiscard]] Error errorAt(std::string_view place, std::string_view message) const;
  void warnAt(std::string_view place, std::string_view message) const;

 private:
  const LevelFile& file_;
  std::shared_ptr<const Source> source_;
};

}  // namespace gridloom
