#pragma once

#include <string>
#include <string_view>

namespace gridloom {

/// Each byte that is not part of a valid character becomes U+FFFD.
std::u32string decodeUtf8(std::string_view text);
std::string encodeUtf8(char32_t character);
/// As UTF-8, with spaces for the control characters that could break a line or command a terminal.
std::string printable(std::u32string_view characters);
/// With U+FFFD for each character that XML has no way at all to write, as most control characters.
std::string validInXml(std::string_view text);

/// Whether the bytes are neither UTF-8 nor UTF-16.
bool isInCodePage(std::string_view bytes);
/// The text of a file as UTF-8 without a byte-order mark. The file may be UTF-8, UTF-16 or else Windows-1252.
std::string decodeTextFile(std::string_view bytes);

}  // namespace gridloom
