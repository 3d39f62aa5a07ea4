#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "gridloom/size.hpp"

// Small text helpers. None of them depends on the locale.
namespace gridloom {

std::string_view trim(std::string_view text);
/// The pieces between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);
/// The pieces between runs of white space.
std::vector<std::string_view> words(std::string_view text);
std::string lowercase(std::string_view text);
/// "a, b or c".
std::string listed(std::span<const std::string> items, std::string_view conjunction = "or");

/// These take the whole text, less the white space round it.
std::optional<std::int64_t> parseInteger(std::string_view text);
std::optional<double> parseReal(std::string_view text);
/// "N", "WxH" or "WxHxD", each side at least 1. A lone N is a flat square.
std::optional<Size> parseSize(std::string_view text);

/// The shortest text that reads back as the number.
std::string formatReal(double number);
/// "WxH" for a flat size, else "WxHxD".
std::string formatSize(Size size);
/// A user's text for a message: in quotes, on one line, and cut short if it is long.
std::string quote(std::string_view text);

/// A message on one line, without its middle if it is very long.
std::string shortened(std::string_view message);
/// "1 turn" or "2 turns".
std::string counted(std::int64_t count, std::string_view noun);
/// "; did you mean 'x'?" for the candidate that the word most resembles, or nothing if none is close.
std::string didYouMean(std::string_view word, std::span<const std::string> candidates);
/// The same or, if none is close, "; ", the lead and the candidates: "; it has a and b". Nothing if there are none.
std::string guessOrList(std::string_view word, std::span<const std::string> candidates, std::string_view lead,
                        std::string_view conjunction = "and");

/// A character that word processors and web pages put in the place of a plain one.
struct Lookalike {
  std::size_t offset;
  std::string_view advice;
};
std::optional<Lookalike> findLookalike(std::string_view text);

}  // namespace gridloom
