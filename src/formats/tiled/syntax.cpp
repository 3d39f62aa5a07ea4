#include "formats/tiled/syntax.hpp"

#include <libdeflate.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <new>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "gridloom/error.hpp"

namespace gridloom::tiled {
namespace {

bool isWhole(double number, double least, double most) {
  return number >= least && number <= most && number == std::floor(number);
}

std::string decodeBase64(std::string_view text) {
  constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  constexpr std::string_view filler = "= \t\r\n";
  std::string bytes;
  unsigned bits = 0;
  int count = 0;
  for (const char character : text) {
    if (filler.find(character) != std::string_view::npos) continue;
    const std::size_t digit = digits.find(character);
    if (digit == std::string_view::npos) throw damagedLayer();
    bits = bits << 6 | digit;
    count += 6;
    if (count < 8) continue;
    count -= 8;
    bytes += static_cast<char>(bits >> count);
  }
  return bytes;
}

std::string inflated(const std::string& packed, std::string_view compression, std::size_t length) {
  if (compression != "zlib" && compression != "gzip") {
    throw Error("a layer is compressed with " + quote(compression) +
                "; in Tiled's map properties, set the tile layer format to CSV, or to Base64 with zlib or gzip");
  }
  constexpr std::size_t bestRatioOfDeflate = 1032;
  if (length > packed.size() * bestRatioOfDeflate) throw damagedLayer();
  const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> decompressor(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  if (!decompressor) throw std::bad_alloc();
  const auto inflate = compression == "zlib" ? libdeflate_zlib_decompress : libdeflate_gzip_decompress;
  std::string bytes(length, '\0');
  if (inflate(decompressor.get(), packed.data(), packed.size(), bytes.data(), length, nullptr) != LIBDEFLATE_SUCCESS) {
    throw damagedLayer();
  }
  return bytes;
}

std::vector<Gid> gidsFromBase64(std::string_view text, std::string_view compression, std::size_t count) {
  std::string bytes = decodeBase64(text);
  if (!compression.empty()) bytes = inflated(bytes, compression, count * sizeof(Gid));
  if (bytes.size() != count * sizeof(Gid)) throw damagedLayer();
  std::vector<Gid> gids(count);
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    gids[i / sizeof(Gid)] |= Gid{static_cast<std::uint8_t>(bytes[i])} << i % sizeof(Gid) * 8;
  }
  return gids;
}

std::vector<Gid> gidsFromCsv(std::string_view text, std::size_t count) {
  if (static_cast<std::size_t>(std::ranges::count(text, ',')) + 1 != count) throw damagedLayer();
  std::vector<Gid> gids(count);
  for (Gid& gid : gids) {
    const std::string_view field = text.substr(0, text.find(','));
    const auto number = parseInteger(field);
    if (!number) throw Error(quote(trim(field)) + " is not the number of a tile");
    gid = idFrom(static_cast<double>(*number));
    text.remove_prefix(std::min(field.size() + 1, text.size()));
  }
  return gids;
}

}  // namespace

std::string_view typeOf(const Property& property) {
  using Limits = std::numeric_limits<std::int32_t>;
  if (const auto* number = std::get_if<double>(&property.value)) {
    return isWhole(*number, Limits::min(), Limits::max()) ? "int" : "float";
  }
  return std::holds_alternative<bool>(property.value) ? "bool" : "string";
}

std::string csvOf(const std::vector<Gid>& gids, int width) {
  std::string text;
  for (std::size_t i = 0; i < gids.size(); ++i) {
    if (i % width == 0) text += '\n';
    text += std::to_string(gids[i]);
    text += i + 1 < gids.size() ? ',' : '\n';
  }
  return text;
}

Error placed(const Error& error, const Location& place) {
  const Diagnostic& cause = error.diagnostics().front();
  return cause.line > 0 ? error : place.error(cause.message);
}

std::int64_t wholeNumber(double number, std::string_view what, std::int64_t least, std::int64_t most) {
  if (isWhole(number, least, most)) return static_cast<std::int64_t>(number);
  throw Error(std::string(what) + " must be a whole number from " + std::to_string(least) + " to " +
              std::to_string(most) + ", not " + formatReal(number));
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

Error damagedLayer() { return Error("the tiles of a layer are damaged, or do not fit the map's size"); }

void checkFinite(bool infinite) {
  if (infinite) throw Error("the map is infinite; turn that off in Tiled's map properties");
}

void checkNotTemplate(bool fromTemplate) {
  if (fromTemplate) throw Error("an object comes from a template; detach it in Tiled");
}

std::vector<Gid> decodeGids(Map& map, std::string_view text, std::string_view encoding, std::string_view compression) {
  if (map.size.volume() > limits::cells - map.cellsRead)
    throw Error("the layers are over the limit of " + std::to_string(limits::cells) + " cells");
  map.cellsRead += map.size.volume();
  if (encoding == "csv") return gidsFromCsv(text, map.size.volume());
  if (encoding == "base64") return gidsFromBase64(text, compression, map.size.volume());
  throw Error("a layer has the unknown encoding " + quote(encoding));
}

}  // namespace gridloom::tiled
