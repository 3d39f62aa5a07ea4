#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "gridloom/text.hpp"

namespace gridloom {

/// Removes the first character from the text, or only its first byte if that starts no valid character.
std::optional<char32_t> takeCharacter(std::string_view& text);
/// Each byte that is not part of a valid character becomes U+FFFD.
std::u32string decodeUtf8(std::string_view text);
std::string encodeUtf8(char32_t character);
/// In lower case, as far as the common Latin, Greek and Cyrillic letters go.
std::string foldedCase(std::string_view text);
std::string printable(std::u32string_view characters);
/// With U+FFFD for each character that XML has no way at all to write, as most control characters.
std::string validInXml(std::string_view text);

/// Whether it is one of the common characters that only modify the one before them: an accent, or part of an emoji.
bool isCombining(char32_t character);

/// Whether the bytes are in no encoding of Unicode.
bool isInCodePage(std::string_view bytes);

}  // namespace gridloom
