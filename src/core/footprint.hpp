#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

#include "core/entities.hpp"

namespace gridloom {

/// Which cells of its rectangle belong to an area. All do, unless it is a room of a <layout> with the property
/// `footprint`: rows of '#' and '.' with '/' between them. Those stretch with the area.
class Footprint {
 public:
  Footprint() = default;
  explicit Footprint(const Entity& area) : x_(area.x), y_(area.y), width_(area.width), height_(area.height) {
    const auto* rows = propertyOf<std::string>(area, "footprint");
    if (rows == nullptr || !isLaidRoom(area) || width_ <= 0 || height_ <= 0) return;
    rows_ = *rows;
    columns_ = static_cast<std::int64_t>(std::min(rows_.find('/'), rows_.size()));
  }

  /// Gives the area the property, if `has(x, y)` is false anywhere. Those count from its corner.
  template <class Has>
  static void record(Entity& area, Has has) {
    std::string rows;
    for (int y = 0; y < area.height; ++y) {
      if (y > 0) rows += '/';
      for (int x = 0; x < area.width; ++x) rows += has(x, y) ? '#' : '.';
    }
    if (rows.find('.') != std::string::npos) area.properties["footprint"] = {std::move(rows)};
  }

  /// For a cell of the grid that lies in the rectangle.
  [[nodiscard]] bool has(std::int64_t x, std::int64_t y) const {
    if (columns_ == 0) return true;
    const std::int64_t row = (y - y_) * ((std::ssize(rows_) + 1) / (columns_ + 1)) / height_;
    return rows_[row * (columns_ + 1) + (x - x_) * columns_ / width_] != '.';
  }

 private:
  int x_ = 0;
  int y_ = 0;
  int width_ = 0;
  int height_ = 0;
  std::string rows_;
  std::int64_t columns_ = 0;
};

}  // namespace gridloom
