#include "core/unicode.hpp"

#include <bit>
#include <cstdint>
#include <optional>

namespace gridloom {
namespace {

constexpr char32_t replacement = 0xFFFD;

bool isSurrogate(char32_t character) { return character >= 0xD800 && character < 0xE000; }

/// Removes the first character from the text, or only its first byte if that starts no valid character.
std::optional<char32_t> takeCharacter(std::string_view& text) {
  const auto lead = static_cast<std::uint8_t>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  const auto trailing = static_cast<std::size_t>(std::countl_one(lead) - 1);
  if (trailing < 1 || trailing > 3 || text.size() < trailing) return std::nullopt;
  char32_t character = lead & (0x3FU >> trailing);
  for (const char byte : text.substr(0, trailing)) {
    if ((byte & 0xC0) != 0x80) return std::nullopt;
    character = character << 6 | (byte & 0x3F);
  }
  const bool overlong = encodeUtf8(character).size() != trailing + 1;
  if (overlong || isSurrogate(character) || character > 0x10FFFF) return std::nullopt;
  text.remove_prefix(trailing);
  return character;
}

bool isUtf8(std::string_view text) {
  while (!text.empty()) {
    if (!takeCharacter(text)) return false;
  }
  return true;
}

/// Without a mark, UTF-16 shows by the zero half of its first character.
bool isUtf16(std::string_view bytes) {
  return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ||
         (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0));
}

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
  const auto unit = [&](std::size_t at) -> char32_t {
    const auto first = static_cast<std::uint8_t>(bytes[at]);
    const auto second = static_cast<std::uint8_t>(bytes[at + 1]);
    return bigEndian ? first << 8 | second : second << 8 | first;
  };
  std::string text;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    char32_t character = unit(at);
    if ((character & 0xFC00) == 0xD800 && at + 3 < bytes.size() && (unit(at + 2) & 0xFC00) == 0xDC00) {
      at += 2;
      character = 0x10000 + ((character & 0x3FF) << 10 | (unit(at) & 0x3FF));
    }
    text += encodeUtf8(isSurrogate(character) ? replacement : character);
  }
  return text;
}

std::string fromWindows1252(std::string_view bytes) {
  // The code page is Latin-1 but for these, from 0x80 on.
  constexpr std::u32string_view differing = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  std::string text;
  for (const char byte : bytes) {
    const char32_t code = static_cast<std::uint8_t>(byte);
    text += encodeUtf8(code >= 0x80 && code < 0xA0 ? differing[code - 0x80] : code);
  }
  return text;
}

}  // namespace

std::u32string decodeUtf8(std::string_view text) {
  std::u32string characters;
  while (!text.empty()) characters += takeCharacter(text).value_or(replacement);
  return characters;
}

std::string encodeUtf8(char32_t character) {
  if (character < 0x80) return {static_cast<char>(character)};
  const int trailing = 1 + (character >= 0x800 ? 1 : 0) + (character >= 0x10000 ? 1 : 0);
  std::string bytes{static_cast<char>(0xFF80 >> trailing | character >> 6 * trailing)};
  for (int shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
    bytes += static_cast<char>(0x80 | (character >> shift & 0x3F));
  }
  return bytes;
}

std::string printable(std::u32string_view characters) {
  std::string text;
  for (const char32_t character : characters) {
    const bool control = character < 0x20 || (character >= 0x7F && character < 0xA0);
    text += encodeUtf8(control ? U' ' : character);
  }
  return text;
}

std::string validInXml(std::string_view text) {
  std::string allowed;
  for (const char32_t character : decodeUtf8(text)) {
    const bool control = character < U' ' && character != U'\t' && character != U'\n' && character != U'\r';
    allowed += encodeUtf8(control || character == 0xFFFE || character == 0xFFFF ? 0xFFFD : character);
  }
  return allowed;
}

bool isInCodePage(std::string_view bytes) { return !isUtf16(bytes) && !isUtf8(bytes); }

std::string decodeTextFile(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return fromUtf16(bytes.substr(2), false);
  if (bytes.starts_with("\xFE\xFF")) return fromUtf16(bytes.substr(2), true);
  if (isUtf16(bytes)) return fromUtf16(bytes, bytes[0] == 0);
  while (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  return isUtf8(bytes) ? std::string(bytes) : fromWindows1252(bytes);
}

}  // namespace gridloom
