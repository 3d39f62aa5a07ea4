#include "exchange/formats/tiled/syntax.hpp"

#include <limits>

#include "codecs/reader_checks.hpp"
#include "core/limits.hpp"
#include "gridloom/error.hpp"

namespace gridloom::tiled {

const char* typeOf(const Property& property) {
  using Limits = std::numeric_limits<std::int32_t>;
  if (const auto* number = std::get_if<double>(&property.value)) {
    return isWhole(*number, Limits::min(), Limits::max()) ? "int" : "float";
  }
  return std::holds_alternative<bool>(property.value) ? "bool" : "string";
}

std::uint32_t idFrom(double number) {
  return wholeNumber(number, "the number of a tile or an object", 0, std::numeric_limits<Gid>::max());
}

Size sizeFrom(double width, double height, std::string_view what) {
  const auto side = [&](double length) {
    return static_cast<int>(wholeNumber(length, "a side of " + std::string(what), 1, limits::cells));
  };
  return {side(width), side(height)};
}

Alignment alignmentNamed(std::string_view name) {
  if (name.empty() || name == "unspecified") return {};
  const auto share = [](bool atStart, bool atEnd) { return atStart ? 0 : atEnd ? 1 : 0.5; };
  return {share(name.ends_with("left"), name.ends_with("right")),
          share(name.starts_with("top"), name.starts_with("bottom"))};
}

void checkFinite(bool infinite) {
  if (infinite) throw Error("the map is infinite; turn that off in Tiled's map properties");
}

void checkNotTemplate(bool fromTemplate) {
  if (fromTemplate) throw Error("an object comes from a template; detach it in Tiled");
}

}  // namespace gridloom::tiled
