// Where water runs on a landscape. It leaves at the grid's edge and at any cell of height 0 or less, and it finds its
// way out of every hollow. Each level of a 3D grid is a landscape of its own.
#pragma once

#include <cstdint>

#include "core/buffer.hpp"
#include "core/watchdog.hpp"
#include "generators/layers/layer.hpp"

namespace gridloom {

class Drainage {
 public:
  struct Link {
    std::int32_t from;
    std::int32_t to;
  };

  Drainage(SharedLayer heights, Watchdog& watchdog);

  [[nodiscard]] const SharedLayer& heights() const { return heights_; }
  /// The heights with each hollow filled to its brim. On these, water never runs uphill.
  [[nodiscard]] Layer filled() const;
  /// The rain that falls on each cell, and on all that drain through it.
  [[nodiscard]] Layer flow(const Layer& rain) const;

 private:
  SharedLayer heights_;
  Buffer<Link> links_;  ///< Where each cell drains to. Its link comes before those of the cells that drain to it.
};

}  // namespace gridloom
