#pragma once

#include <bit>
#include <cstdint>
#include <span>

namespace gridloom {

/// For hash tables only: no result may depend on it.
inline std::uint32_t hashOf(std::span<const std::uint64_t> words) {
  // Each word is mixed alone, so that the multiplications overlap.
  std::uint64_t hash = 0;
  for (const std::uint64_t word : words) hash = std::rotl(hash, 23) + (word ^ word >> 32) * 0x9E3779B97F4A7C15;
  return (hash ^ hash >> 32) * 0xD6E8FEB86659FD93 >> 32;
}

}  // namespace gridloom
