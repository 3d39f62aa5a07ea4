#pragma once

#include <cstdint>

#include "core/grid/geometry.hpp"

namespace gridloom {

/// A random number for every cell. None depends on another, so a change in one part of a level
/// leaves the rest as it was. People keep seeds, so what it gives must never change.
class Lottery {
 public:
  explicit Lottery(std::uint64_t key) : key_(key) {}

  [[nodiscard]] std::uint32_t ticket(Point at) const {
    std::uint64_t bits = key_ + spread(at);
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return bits >> 32;
  }
  /// From 0 to just below 1.
  [[nodiscard]] double real(Point at) const { return ticket(at) * 0x1p-32; }

 private:
  static std::uint64_t spread(Point at) {
    return static_cast<std::uint64_t>(at.x) * 0x9E3779B97F4A7C15 +
           static_cast<std::uint64_t>(at.y) * 0xD6E8FEB86659FD93 +
           static_cast<std::uint64_t>(at.z) * 0xC2B2AE3D27D4EB4F;
  }

  std::uint64_t key_;
};

}  // namespace gridloom
