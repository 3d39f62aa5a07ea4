// For a tool or a console that takes gridloom's options as text, and answers in the words of gridloom's own messages.
// gridloom.hpp leaves it out, since the names are common ones. Text is UTF-8, and nothing depends on the locale.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "gridloom/level.hpp"

namespace gridloom {

/// The text of a file, without a byte-order mark. The file may be UTF-8, UTF-16, UTF-32 or else Windows-1252. Its
/// letters are composed().
std::string decodeTextFile(std::string_view bytes);
/// With each letter and its accents as one character, where Unicode has one. Some systems keep them apart.
std::string composed(std::string text);
std::string_view trim(std::string_view text);
/// The pieces between runs of white space.
std::vector<std::string_view> words(std::string_view text);
/// Changes ASCII letters alone.
std::string lowercase(std::string_view text);

/// These take the whole text, less the white space round it.
std::optional<std::int64_t> parseInteger(std::string_view text);
std::optional<double> parseReal(std::string_view text);
/// As parseReal(), but also with a decimal comma, unless that could as well part thousands: "0,5" but not "1,500".
std::optional<double> parseTypedReal(std::string_view text);
/// For a number that could not be read because of its commas or spaces, "; " and how to write it. Else nothing.
std::string adviceOnNumber(std::string_view text);

/// The shortest text that reads back as the number.
std::string formatReal(double number);
/// "WxH" for a flat size, else "WxHxD".
std::string formatSize(Size size);
/// "#ff8800".
std::string hexColor(Color color);

/// With spaces for the control characters that could break a line or command a terminal, and U+FFFD for broken ones.
std::string printable(std::string_view text);
/// A user's text for a message: printable, in quotes, and cut short if it is long.
std::string quote(std::string_view text);
/// "a, b or c".
std::string listed(std::span<const std::string> items, std::string_view conjunction = "or");
/// "1 turn" or "2 turns".
std::string counted(std::int64_t count, std::string_view noun);
/// "; did you mean 'x'?" for the candidate that the word most resembles, or nothing if none is close.
std::string didYouMean(std::string_view word, std::span<const std::string> candidates);
/// The same or, if none is close, "; ", the lead and the candidates: "; it has a and b". Nothing if there are none.
std::string guessOrList(std::string_view word, std::span<const std::string> candidates, std::string_view lead,
                        std::string_view conjunction = "and");

}  // namespace gridloom
