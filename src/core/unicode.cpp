#include "core/unicode.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <optional>

namespace gridloom {
namespace {

constexpr char32_t replacement = 0xFFFD;
constexpr char32_t byteOrderMark = 0xFEFF;
constexpr char32_t lastCharacter = 0x10FFFF;

bool isSurrogate(char32_t character) { return character >= 0xD800 && character < 0xE000; }

bool isUtf8(std::string_view text) {
  while (true) {
    text.remove_prefix(std::ranges::find_if(text, [](std::uint8_t byte) { return byte >= 0x80; }) - text.begin());
    if (text.empty()) return true;
    if (!takeCharacter(text)) return false;
  }
}

/// UTF-16 or UTF-32.
struct WideEncoding {
  std::size_t unitBytes;
  bool bigEndian;

  [[nodiscard]] char32_t unitAt(std::string_view bytes, std::size_t at) const {
    char32_t unit = 0;
    for (std::size_t i = 0; i < unitBytes; ++i) {
      unit = unit << 8 | static_cast<std::uint8_t>(bytes[at + (bigEndian ? i : unitBytes - 1 - i)]);
    }
    return unit;
  }
};

/// It shows by its mark, or else by the zero bytes of the first characters.
std::optional<WideEncoding> wideEncodingOf(std::string_view bytes) {
  constexpr std::size_t sampled = 64;
  const std::string_view start = bytes.substr(0, sampled);
  for (const WideEncoding encoding : {WideEncoding{4, false}, WideEncoding{4, true}}) {
    bool fits = !bytes.empty() && bytes.size() % 4 == 0;
    for (std::size_t at = 0; fits && at < start.size(); at += 4) {
      fits = encoding.unitAt(start, at) > 0 && encoding.unitAt(start, at) <= lastCharacter;
    }
    if (fits) return encoding;
  }
  if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) return WideEncoding{2, start[0] == '\xFE'};
  if (start.size() >= 2 && (start[0] == 0) != (start[1] == 0)) return WideEncoding{2, start[0] == 0};
  return std::nullopt;
}

std::string fromWide(std::string_view bytes, WideEncoding encoding) {
  std::string text;
  const std::size_t step = encoding.unitBytes;
  for (std::size_t at = 0; at + step <= bytes.size(); at += step) {
    char32_t character = encoding.unitAt(bytes, at);
    const char32_t next = at + 2 * step <= bytes.size() ? encoding.unitAt(bytes, at + step) : 0;
    if (character >> 10 == 0xD800 >> 10 && next >> 10 == 0xDC00 >> 10) {
      at += step;
      character = 0x10000 + ((character & 0x3FF) << 10 | (next & 0x3FF));
    }
    if (character == byteOrderMark && text.empty()) continue;
    text += encodeUtf8(isSurrogate(character) || character > lastCharacter ? replacement : character);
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
  if (overlong || isSurrogate(character) || character > lastCharacter) return std::nullopt;
  text.remove_prefix(trailing);
  return character;
}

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

std::string foldedCase(std::string_view text) {
  std::string folded;
  for (char32_t letter : decodeUtf8(text)) {
    const auto within = [&](char32_t first, char32_t last) { return letter >= first && letter <= last; };
    if (within(U'A', U'Z') || within(U'À', U'Ö') || within(U'Ø', U'Þ') || within(U'Α', U'Ω') || within(U'А', U'Я')) {
      letter += 0x20;
    } else if (within(U'Ѐ', U'Џ')) {
      letter += 0x50;
    } else if (within(U'Ā', U'Ķ') || within(U'Ŋ', U'Ŷ')) {
      letter |= 1;
    } else if (within(U'Ĺ', U'Ň') || within(U'Ź', U'Ž')) {
      letter += letter & 1;
    }
    folded += encodeUtf8(letter);
  }
  return folded;
}

std::string validInXml(std::string_view text) {
  std::string allowed;
  for (const char32_t character : decodeUtf8(text)) {
    const bool control = character < U' ' && character != U'\t' && character != U'\n' && character != U'\r';
    allowed += encodeUtf8(control || character == 0xFFFE || character == 0xFFFF ? 0xFFFD : character);
  }
  return allowed;
}

bool isInCodePage(std::string_view bytes) { return !wideEncodingOf(bytes) && !isUtf8(bytes); }

std::string decodeTextFile(std::string_view bytes) {
  if (const std::optional<WideEncoding> wide = wideEncodingOf(bytes)) return composed(fromWide(bytes, *wide));
  while (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  return isUtf8(bytes) ? composed(std::string(bytes)) : fromWindows1252(bytes);
}

}  // namespace gridloom
