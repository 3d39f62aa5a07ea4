#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace gridloom {

/// Random numbers from a seed and a name (SplitMix64). What draws from here leaves the language's own generator, and
/// every other name, as it was. People keep seeds, so what it gives must never change.
class SideRandom {
 public:
  SideRandom(std::int32_t seed, std::string_view name) : state_(static_cast<std::uint32_t>(seed)) {
    for (const char byte : name) state_ = next() + static_cast<std::uint8_t>(byte);
  }

  static std::uint64_t mixed(std::uint64_t bits) {
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return bits ^ bits >> 31;
  }

  std::uint64_t next() { return mixed(state_ += 0x9E3779B97F4A7C15); }
  /// From 0 to just below 1.
  double real() { return static_cast<double>(next() >> 11) * 0x1p-53; }
  std::size_t below(std::size_t bound) { return static_cast<std::size_t>(real() * static_cast<double>(bound)); }

 private:
  std::uint64_t state_;
};

}  // namespace gridloom
