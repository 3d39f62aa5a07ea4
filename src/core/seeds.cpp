#include "gridloom/seeds.hpp"

#include <utility>

#include "core/text.hpp"

namespace gridloom {
namespace {

/// The generator ignores a seed's sign, so only these bits tell two seeds apart.
constexpr std::uint32_t low31Bits = 0x7FFFFFFF;

/// Shuffles the 31-bit numbers. No two collide, since a product with an odd number and a shifted xor can be undone.
std::uint32_t scatter(std::uint32_t bits) {
  for (const std::uint32_t odd : {0x9E3779B1U, 0x85EBCA6BU, 0xC2B2AE35U}) {
    bits = bits * odd & low31Bits;
    bits ^= bits >> 15;
  }
  return bits;
}

std::uint32_t fnv1a(std::string_view text) {
  std::uint32_t hash = 2166136261U;
  for (const char byte : text) hash = (hash ^ static_cast<std::uint8_t>(byte)) * 16777619U;
  return hash;
}

}  // namespace

std::int32_t seedFromText(std::string_view text) {
  const auto number = parseInteger(text);
  if (number && std::in_range<std::int32_t>(*number)) return static_cast<std::int32_t>(*number);
  return static_cast<std::int32_t>(scatter(fnv1a(text)));
}

std::int32_t derivedSeed(std::int32_t first, std::int32_t index) {
  const std::uint32_t start = scatter(first);
  return first ^ static_cast<std::int32_t>(scatter(start) ^ scatter(start + index));
}

}  // namespace gridloom
