#pragma once

#include <string>
#include <string_view>

#include "gridloom/text.hpp"

namespace gridloom {

/// Each byte that is not part of a valid character becomes U+FFFD.
std::u32string decodeUtf8(std::string_view text);
std::string encodeUtf8(char32_t character);
std::string printable(std::u32string_view characters);
/// With U+FFFD for each character that XML has no way at all to write, as most control characters.
std::string validInXml(std::string_view text);

/// Whether the bytes are neither UTF-8 nor UTF-16.
bool isInCodePage(std::string_view bytes);

}  // namespace gridloom
