// The text helpers that are not public. None of them depends on the locale.
#pragma once

#include "gridloom/text.hpp"

namespace gridloom {

/// The pieces between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);
/// With a line feed for each kind of line end, even the two carriage returns and a line feed of some Windows programs.
std::string withLineFeeds(std::string text);
/// "N", "WxH" or "WxHxD", each side at least 1. A lone N is a flat square.
std::optional<Size> parseSize(std::string_view text);
/// A message on one line, without its middle if it is very long.
std::string shortened(std::string_view message);

/// A character that word processors and web pages put in the place of a plain one.
struct Lookalike {
  std::size_t offset;
  std::string_view advice;
};
std::optional<Lookalike> findLookalike(std::string_view text);

}  // namespace gridloom
