#pragma once

#include <cstdint>

#include "grid/geometry.hpp"

namespace gridloom {

/// A random ticket for every point of an endless grid. No ticket depends on another, so a change in one part of a level
/// leaves the rest as it was. People keep seeds, so what it gives must never change.
class Lottery {
 public:
  explicit Lottery(std::uint64_t key) : key_(key) {}

  [[nodiscard]] std::uint64_t ticket(Point at) const {
    const auto bits = [](int coordinate) { return std::uint64_t{static_cast<std::uint32_t>(coordinate)}; };
    return mixed(key_ + (bits(at.x) | bits(at.y) << 32) * 0x9E3779B97F4A7C15 + bits(at.z) * 0xD6E8FEB86659FD93);
  }

 private:
  static std::uint64_t mixed(std::uint64_t bits) {
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return bits ^ bits >> 31;
  }

  std::uint64_t key_;
};

}  // namespace gridloom
