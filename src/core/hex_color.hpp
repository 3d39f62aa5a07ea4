#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

#include "gridloom/text.hpp"

namespace gridloom {

/// The colour of 0xRRGGBBAA.
inline Color colorOfRgba(std::uint32_t rgba) {
  return {static_cast<std::uint8_t>(rgba >> 24), static_cast<std::uint8_t>(rgba >> 16),
          static_cast<std::uint8_t>(rgba >> 8)};
}

/// Six hexadecimal digits, with or without a '#' before them.
inline std::optional<Color> parseHexColor(std::string_view text) {
  if (text.starts_with('#')) text.remove_prefix(1);
  std::uint32_t rgb = 0;
  const char* end = text.data() + text.size();
  if (text.size() != 6 || std::from_chars(text.data(), end, rgb, 16).ptr != end) return std::nullopt;
  return colorOfRgba(rgb << 8);
}

}  // namespace gridloom
