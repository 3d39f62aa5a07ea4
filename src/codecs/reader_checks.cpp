#include "codecs/reader_checks.hpp"

#include <cmath>
#include <string>

#include "core/text.hpp"

namespace gridloom {

Size checkedSize(std::int64_t width, std::int64_t height, std::int64_t depth, std::int64_t most) {
  const std::string sides =
      std::to_string(width) + "x" + std::to_string(height) + (depth == 1 ? "" : "x" + std::to_string(depth));
  if (width < 1 || height < 1 || depth < 1) throw Error("its size is " + sides);
  if (static_cast<double>(width) * height * depth > most) {
    throw Error("its size of " + sides + " is over the limit of " + std::to_string(most) + " cells");
  }
  return {static_cast<int>(width), static_cast<int>(height), static_cast<int>(depth)};
}

bool isWhole(double number, double least, double most) {
  return number >= least && number <= most && number == std::trunc(number);
}

std::int64_t wholeNumber(double number, std::string_view what, std::int64_t least, std::int64_t most) {
  if (isWhole(number, least, most)) return static_cast<std::int64_t>(number);
  throw Error(std::string(what) + " must be a whole number from " + std::to_string(least) + " to " +
              std::to_string(most) + ", not " + formatReal(number));
}

std::int32_t seedFromNumber(double number) {
  return static_cast<std::int32_t>(wholeNumber(number, "the seed", std::numeric_limits<std::int32_t>::min()));
}

Error placedAt(const Location& place, const Error& error) {
  const Diagnostic& cause = error.diagnostics().front();
  return cause.line > 0 ? error : place.error(cause.message);
}

}  // namespace gridloom
