#include "exchange/formats/tiled/layer_data.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

#include "codecs/packing.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "exchange/formats/tiled/syntax.hpp"

namespace gridloom::tiled {
namespace {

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

Packing packingNamed(std::string_view compression) {
  if (compression == "zlib") return Packing::zlib;
  if (compression == "gzip") return Packing::gzip;
  throw Error("a layer is compressed with " + quote(compression) +
              "; in Tiled's map properties, set the tile layer format to CSV, or to Base64 with zlib or gzip");
}

static_assert(std::endian::native == std::endian::little, "the bytes of a layer are taken as they lie in the file");

std::vector<Gid> gidsFromBytes(std::string_view bytes, std::size_t count) {
  if (bytes.size() != count * sizeof(Gid)) throw damagedLayer();
  std::vector<Gid> gids(count);
  std::memcpy(gids.data(), bytes.data(), bytes.size());
  return gids;
}

std::vector<Gid> gidsFromPacked(std::string_view packed, Packing packing, std::size_t count) {
  if (count * sizeof(Gid) > mostUnpackedBytes(packed)) throw damagedLayer();
  std::vector<Gid> gids(count);
  if (unpack(packed, packing, std::as_writable_bytes(std::span(gids))) != count * sizeof(Gid)) throw damagedLayer();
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

std::string csvOf(const std::vector<Gid>& gids, int width) {
  std::string text;
  for (std::size_t i = 0; i < gids.size(); ++i) {
    if (i % width == 0) text += '\n';
    text += std::to_string(gids[i]);
    text += i + 1 < gids.size() ? ',' : '\n';
  }
  return text;
}

std::vector<Gid> decodeGids(Map& map, std::string_view text, std::string_view encoding, std::string_view compression) {
  const std::int64_t count = map.size.volume();
  if (count > limits::cells - map.cellsRead) {
    throw Error("the layers are over the limit of " + std::to_string(limits::cells) + " cells");
  }
  map.cellsRead += count;
  if (encoding == "csv") return gidsFromCsv(text, count);
  if (encoding != "base64") throw Error("a layer has the unknown encoding " + quote(encoding));
  if (compression.empty()) return gidsFromBytes(decodeBase64(text), count);
  const Packing packing = packingNamed(compression);
  return gidsFromPacked(decodeBase64(text), packing, count);
}

Error damagedLayer() { return Error("the tiles of a layer are damaged, or do not fit the map's size"); }

}  // namespace gridloom::tiled
