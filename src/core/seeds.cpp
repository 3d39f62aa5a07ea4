#include "gridloom/seeds.hpp"

#include <algorithm>
#include <utility>

#include "core/text.hpp"
#include "core/unicode.hpp"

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

/// In any of the ways in which people and programs write one: "7.0", "1,000", "1e9", "0xFF", or with a dash.
bool looksLikeNumber(std::string_view text) {
  std::u32string characters = decodeUtf8(lowercase(trim(text)));
  if (!characters.empty() && std::u32string_view(U"+-–−").find(characters[0]) != std::u32string::npos)
    characters.erase(0, 1);
  std::ranges::replace_if(
      characters, [](char32_t wide) { return wide >= U'０' && wide <= U'９'; }, U'0');
  const bool hexadecimal = characters.starts_with(U"0x");
  const char32_t* const digits = hexadecimal ? U"0123456789abcdefx" : U"0123456789.,_' e+\u00A0\u202F";
  return characters.find_first_of(U"0123456789") == 0 && characters.find_first_not_of(digits) == std::u32string::npos;
}

}  // namespace

std::int32_t seedFromText(std::string_view text) {
  const auto number = parseInteger(text);
  if (number && std::in_range<std::int32_t>(*number)) return static_cast<std::int32_t>(*number);
  return static_cast<std::int32_t>(scatter(fnv1a(text)));
}

std::string warningOnSeed(std::string_view text) {
  const std::int32_t seed = seedFromText(text);
  if (parseInteger(text) == seed || !looksLikeNumber(text)) return "";
  return "the seed " + quote(text) + " is not a plain integer from -2147483648 to 2147483647, so it is hashed as a " +
         "word is, to " + std::to_string(seed) + "; either gives this level";
}

std::int32_t derivedSeed(std::int32_t first, std::int32_t index) {
  const std::uint32_t start = scatter(first);
  return first ^ static_cast<std::int32_t>(scatter(start) ^ scatter(start + index));
}

}  // namespace gridloom
