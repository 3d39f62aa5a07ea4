#include "cli/option_values.hpp"

#include <cmath>
#include <limits>
#include <utility>

#include "cli/console.hpp"
#include "gridloom/text.hpp"

namespace gridloom::cli {
namespace {

[[noreturn]] void expected(const std::string& what, std::string_view text) {
  throw UsageError("takes " + what + ", not " + quote(text) + adviceOnNumber(text));
}

/// Also one that a spreadsheet or a script has written as 12.0 or 1e6.
std::optional<std::int64_t> parseWholeNumber(std::string_view text) {
  if (const auto integer = parseInteger(text)) return integer;
  const auto real = parseTypedReal(text);
  const bool mayBeThousands = text.size() > 4 && text[text.size() - 4] == '.';
  if (!real || mayBeThousands || *real != std::trunc(*real) || std::abs(*real) > 0x1p53) return std::nullopt;
  return static_cast<std::int64_t>(*real);
}

}  // namespace

std::int64_t readInteger(std::string_view text, std::int64_t least, std::int64_t most) {
  const auto number = parseWholeNumber(text);
  if (number && *number >= least && *number <= most) return *number;
  const bool unbounded = most == std::numeric_limits<std::int64_t>::max();
  expected("a whole number from " + std::to_string(least) + (unbounded ? " up" : " to " + std::to_string(most)), text);
}

double readSeconds(std::string_view text) {
  const auto seconds = parseTypedReal(text);
  if (!seconds || *seconds < 0) expected("a number of seconds", text);
  return *seconds;
}

double readFrameRate(std::string_view text) {
  const auto rate = parseTypedReal(text);
  if (!rate || *rate < RecordOptions::lowestFps || *rate > RecordOptions::highestFps)
    expected("a rate from 0.01 to 50", text);
  return *rate;
}

double readShare(std::string_view text) {
  const auto share = parseTypedReal(text);
  if (!share || *share < 0 || *share > 1) expected("a number from 0 to 1", text);
  return *share;
}

std::string_view readPath(std::string_view text) {
  if (text.empty()) expected("a path", text);
  return text;
}

void readSize(std::string_view text, LoadOptions& options) {
  if (!options.setSize(text)) throw UsageError("takes N, WxH or WxHxD with sides from 1 up, not " + quote(text));
}

Region readRegion(std::string_view text) {
  const std::size_t first = text.find(',');
  const std::size_t second = text.find(',', first + 1);
  const auto coordinate = [&](std::size_t from, std::size_t to) {
    const auto number = parseWholeNumber(trim(text.substr(from, to - from))).value_or(-1);
    return number <= std::numeric_limits<int>::max() ? static_cast<int>(number) : -1;
  };
  LoadOptions extent;
  if (second != std::string_view::npos && extent.setSize(trim(text.substr(second + 1))) && extent.size) {
    const Region region{coordinate(0, first), coordinate(first + 1, second), extent.size->width, extent.size->height};
    if (extent.size->flat() && region.x >= 0 && region.y >= 0) return region;
  }
  expected("X,Y,WxH, counted from 0 at the top left, such as 10,5,20x15", text);
}

void readSetting(std::string_view text, LoadOptions& options) {
  const std::size_t sign = text.find('=');
  if (sign == 0 || sign == std::string_view::npos) throw UsageError("takes NAME=VALUE, not " + quote(text));
  options.params[std::string(trim(text.substr(0, sign)))] = trim(text.substr(sign + 1));
}

void readArt(std::string_view text, SaveOptions& options) {
  // A value's symbol may be this sign, or a space.
  const std::size_t sign = text.find('=', 1);
  const std::string_view name = sign != std::string_view::npos ? trim(text.substr(sign + 1)) : "";
  if (name.empty()) throw UsageError("takes VALUE=NAME, not " + quote(text));
  std::string& names = options.art[std::string(sign > 1 ? trim(text.substr(0, sign)) : text.substr(0, 1))];
  names.append(names.empty() ? "" : ",").append(name);
}

std::int32_t readSeed(std::string_view text) {
  // This is nearly always a shell variable that was never set.
  if (text.empty()) expected("a number or some text", text);
  if (const std::string warning = warningOnSeed(text); !warning.empty()) printMessage("warning: " + warning);
  return seedFromText(text);
}

Seeds readSeedRange(std::string_view text) {
  const std::size_t dots = text.find("..");
  const auto first = parseInteger(text.substr(0, dots));
  const auto last = parseInteger(dots == std::string_view::npos ? "" : text.substr(dots + 2));
  if (!first || !last || !std::in_range<std::int32_t>(*first) || !std::in_range<std::int32_t>(*last) ||
      *first > *last) {
    expected("a rising range of 32-bit integers such as 1..100", text);
  }
  return {.first = static_cast<std::int32_t>(*first), .count = *last - *first + 1, .consecutive = true};
}

MeasureInfo readMeasure(std::string_view text) {
  std::vector<std::string> names;
  for (const MeasureInfo& measure : listMeasures()) {
    if (measure.name == text) return measure;
    names.emplace_back(measure.name);
  }
  throw UsageError("takes a measure, not " + quote(text) + guessOrList(text, names, "use", "or"));
}

}  // namespace gridloom::cli
