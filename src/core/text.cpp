#include "core/text.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "core/unicode.hpp"

namespace gridloom {
namespace {

constexpr std::string_view whiteSpace = " \t\r\n";

std::string_view withoutPlus(std::string_view number) {
  number = trim(number);
  return number.substr(number.starts_with('+') && !number.starts_with("+-") ? 1 : 0);
}

template <class Integer>
std::optional<Integer> parseWhole(std::string_view text) {
  text = withoutPlus(text);
  Integer number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return number;
}

/// As in "1,500", but not "0,500" or "1,5".
bool mayPartThousands(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  const std::size_t comma = text.find(',');
  return comma <= 3 && text.size() == comma + 4 && !text.starts_with('0');
}

/// How many insertions, deletions, replacements and swaps of neighbours turn one word into the other.
std::size_t editDistance(std::string_view from, std::string_view to) {
  std::vector<std::vector<std::size_t>> cost(from.size() + 1, std::vector<std::size_t>(to.size() + 1));
  for (std::size_t i = 0; i <= from.size(); ++i) {
    for (std::size_t j = 0; j <= to.size(); ++j) {
      if (i == 0 || j == 0) {
        cost[i][j] = i + j;
        continue;
      }
      const std::size_t replaced = cost[i - 1][j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
      cost[i][j] = std::min({replaced, cost[i - 1][j] + 1, cost[i][j - 1] + 1});
      const bool swapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
      if (swapped) cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
    }
  }
  return cost[from.size()][to.size()];
}

}  // namespace

std::string_view trim(std::string_view text) {
  const std::size_t first = text.find_first_not_of(whiteSpace);
  if (first == std::string_view::npos) return text.substr(0, 0);
  return text.substr(first, text.find_last_not_of(whiteSpace) - first + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    pieces.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  pieces.push_back(text);
  return pieces;
}

std::vector<std::string_view> words(std::string_view text) {
  std::vector<std::string_view> pieces;
  for (text = trim(text); !text.empty(); text = trim(text.substr(pieces.back().size()))) {
    pieces.push_back(text.substr(0, text.find_first_of(whiteSpace)));
  }
  return pieces;
}

std::string withLineFeeds(std::string text) {
  if (text.find('\r') == std::string::npos) return text;
  std::string plain;
  std::size_t returns = 0;
  for (const char byte : text) {
    if (byte == '\r') {
      ++returns;
      continue;
    }
    if (returns > 0 && byte != '\n') plain.append(returns, '\n');
    returns = 0;
    plain += byte;
  }
  return plain;
}

std::string lowercase(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

std::string listed(std::span<const std::string> items, std::string_view conjunction) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) text += i + 1 < items.size() ? ", " : " " + std::string(conjunction) + " ";
    text += items[i];
  }
  return text;
}

std::optional<std::int64_t> parseInteger(std::string_view text) { return parseWhole<std::int64_t>(text); }

std::optional<double> parseReal(std::string_view text) {
  text = withoutPlus(text);
  double number = 0;
  // Only some versions of fast_float report a number that is out of range, but all make it infinite or 0.
  const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc::invalid_argument || end != text.data() + text.size() || !std::isfinite(number))
    return std::nullopt;
  return number;
}

std::optional<double> parseTypedReal(std::string_view text) {
  const std::size_t comma = text.find(',');
  if (comma == std::string_view::npos) return parseReal(text);
  const bool followsDigit = comma > 0 && text[comma - 1] >= '0' && text[comma - 1] <= '9';
  if (!followsDigit || trim(text).ends_with(',') || mayPartThousands(trim(text))) return std::nullopt;
  return parseReal(std::string(text).replace(comma, 1, "."));
}

std::string adviceOnNumber(std::string_view text) {
  text = trim(text);
  if (const std::optional<Lookalike> odd = findLookalike(text)) return "; " + std::string(odd->advice);
  std::string digits(text);
  if (std::erase_if(digits, [](char sign) { return std::string_view(",.' _").find(sign) != std::string_view::npos; }) ==
          0 ||
      !parseInteger(digits) || parseTypedReal(text)) {
    return "";
  }
  if (!mayPartThousands(text)) return "; write a number without separators between its thousands";
  return "; write " + digits + " or " + std::string(text).replace(text.find(','), 1, ".") +
         ", as a comma can mean either";
}

std::optional<Size> parseSize(std::string_view text) {
  constexpr std::string_view times = "×";
  std::string lower = lowercase(text);
  for (int sign = 0; sign < 2 && lower.find(times) != std::string::npos; ++sign) {
    lower.replace(lower.find(times), times.size(), "x");
  }
  std::vector<int> sides;
  for (const std::string_view piece : split(lower, 'x')) {
    const auto side = parseWhole<int>(piece);
    if (!side || *side < 1) return std::nullopt;
    sides.push_back(*side);
  }
  if (sides.size() > 3) return std::nullopt;
  return Size{sides[0], sides[sides.size() > 1 ? 1 : 0], sides.size() > 2 ? sides[2] : 1};
}

std::string formatReal(double number) {
  if (std::isnan(number)) return "nan";  // Processors disagree on its sign.
  constexpr double largestExactInteger = 9e15;
  if (std::abs(number) < largestExactInteger && number == std::floor(number)) {
    return std::to_string(static_cast<std::int64_t>(number));
  }
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

std::string formatSize(Size size) {
  const std::string flat = std::to_string(size.width) + "x" + std::to_string(size.height);
  return size.flat() ? flat : flat + "x" + std::to_string(size.depth);
}

std::string hexColor(Color color) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string text = "#";
  for (const std::uint8_t channel : {color.red, color.green, color.blue})
    text += {digits[channel / 16], digits[channel % 16]};
  return text;
}

std::string printable(std::string_view text) { return printable(decodeUtf8(text)); }

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 60;
  const std::u32string characters = decodeUtf8(text.substr(0, 4 * longest + 1));
  return "'" + printable(characters.substr(0, longest)) + (characters.size() > longest ? "...'" : "'");
}

std::string shortened(std::string_view message) {
  constexpr std::size_t kept = 400;
  if (message.size() <= 2 * kept) return printable(message);
  // The character at each cut may be broken.
  const std::u32string start = decodeUtf8(message.substr(0, kept));
  const std::u32string end = decodeUtf8(message.substr(message.size() - kept));
  return printable(start.substr(0, start.size() - 4) + U"..." + end.substr(4));
}

std::string counted(std::int64_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string didYouMean(std::string_view word, std::span<const std::string> candidates) {
  const std::string* closest = nullptr;
  std::size_t least = (word.size() + 1) / 3 + 1;
  for (const std::string& candidate : candidates) {
    const std::size_t lengthGap = std::max(word.size(), candidate.size()) - std::min(word.size(), candidate.size());
    if (lengthGap >= least || candidate.size() > 100) continue;
    const std::size_t distance = editDistance(lowercase(word), lowercase(candidate));
    if (distance < least) {
      least = distance;
      closest = &candidate;
    }
  }
  return closest != nullptr ? "; did you mean " + quote(*closest) + "?" : "";
}

std::string guessOrList(std::string_view word, std::span<const std::string> candidates, std::string_view lead,
                        std::string_view conjunction) {
  constexpr std::size_t mostListed = 40;
  if (std::string guess = didYouMean(word, candidates); !guess.empty() || candidates.empty()) return guess;
  std::vector<std::string> shown(candidates.begin(), candidates.begin() + std::min(candidates.size(), mostListed));
  if (candidates.size() > mostListed) shown.push_back(counted(std::ssize(candidates) - std::ssize(shown), "other"));
  return "; " + std::string(lead) + " " + listed(shown, conjunction);
}

std::optional<Lookalike> findLookalike(std::string_view text) {
  static constexpr std::array<std::pair<std::u32string_view, std::string_view>, 4> kinds = {{
      {U"“”„‘’‚", "this is a curly quote; write a straight one"},
      {U"\u00A0\u2009\u202F\u3000", "this is a special space, such as a non-breaking one; write a plain one"},
      {U"\u200B\uFEFF", "there is an invisible character here; delete it"},
      {U"–—−", "this is a dash; write a plain minus sign (-)"},
  }};
  std::size_t offset = 0;
  for (const char32_t character : decodeUtf8(text)) {
    for (const auto& [characters, advice] : kinds) {
      if (character > 0x7F && characters.find(character) != std::u32string_view::npos) return Lookalike{offset, advice};
    }
    offset += encodeUtf8(character).size();
  }
  return std::nullopt;
}

}  // namespace gridloom
