// "é" can be one character, or an "e" and an accent. A symbol is one character, so gridloom takes the first form.
#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "core/unicode.hpp"

namespace gridloom {
namespace {

struct Compositions {
  char32_t mark;
  std::u32string_view pairs;  ///< Each letter that takes the mark, followed by what the two make.
};

/// Sorted by mark.
constexpr auto compositions = std::to_array<Compositions>({
#include "core/compositions.inc"
});

/// Korean syllables are numbered by their first consonant, their vowel and any last consonant.
std::optional<char32_t> syllableOf(char32_t first, char32_t second) {
  constexpr char32_t syllables = 0xAC00;
  constexpr char32_t leads = 19;
  constexpr char32_t vowels = 21;
  constexpr char32_t tails = 28;
  const char32_t lead = first - 0x1100;
  const char32_t vowel = second - 0x1161;
  const char32_t tail = second - 0x11A7;
  if (lead < leads && vowel < vowels) return syllables + (lead * vowels + vowel) * tails;
  const bool isOpen = first - syllables < leads * vowels * tails && (first - syllables) % tails == 0;
  return isOpen && tail > 0 && tail < tails ? std::optional<char32_t>(first + tail) : std::nullopt;
}

std::optional<char32_t> compositeOf(char32_t first, char32_t second) {
  const auto found = std::ranges::lower_bound(compositions, second, {}, &Compositions::mark);
  if (found == compositions.end() || found->mark != second) return syllableOf(first, second);
  for (std::size_t at = 0; at < found->pairs.size(); at += 2) {
    if (found->pairs[at] == first) return found->pairs[at + 1];
  }
  return std::nullopt;
}

}  // namespace

std::string composed(std::string text) {
  constexpr std::uint8_t leadOfFirstMark = 0xCC;
  if (std::ranges::none_of(text, [](std::uint8_t byte) { return byte >= leadOfFirstMark; })) return text;
  std::string whole;
  char32_t last = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const char* const start = rest.data();
    const char32_t character = takeCharacter(rest).value_or(0);
    const std::optional<char32_t> both = compositeOf(last, character);
    if (both) {
      whole.resize(whole.size() - encodeUtf8(last).size());
      whole += encodeUtf8(*both);
    } else {
      whole.append(start, rest.data());
    }
    last = both.value_or(character);
  }
  return whole;
}

bool isCombining(char32_t character) {
  const auto within = [&](char32_t first, char32_t last) { return character >= first && character <= last; };
  return within(0x300, 0x36F) || character == 0x200D || within(0x20D0, 0x20FF) || within(0xFE00, 0xFE0F) ||
         within(0x1F3FB, 0x1F3FF);
}

}  // namespace gridloom
