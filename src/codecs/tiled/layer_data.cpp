#include "codecs/tiled/layer_data.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cstring>
#include <set>

#include "codecs/packing.hpp"
#include "codecs/reader_checks.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"

namespace gridloom::tiled {
namespace {

static_assert(std::endian::native == std::endian::little, "the bytes of a layer are taken as they lie in the file");

constexpr std::string_view base64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr int farthestCell = 1 << 28;

Error damagedLayer() { return Error("the tiles of a layer are damaged, or do not fit the map's size"); }

std::string decodeBase64(std::string_view text) {
  constexpr std::uint8_t filler = 64;
  static constexpr auto values = [] {
    std::array<std::uint8_t, 256> table{};
    table.fill(filler + 1);
    for (const char space : {'=', ' ', '\t', '\r', '\n'}) table[space] = filler;
    for (std::size_t digit = 0; digit < base64Digits.size(); ++digit) table[base64Digits[digit]] = digit;
    return table;
  }();
  std::string bytes;
  unsigned bits = 0;
  int count = 0;
  for (const unsigned char character : text) {
    if (values[character] == filler) continue;
    if (values[character] > filler) throw damagedLayer();
    bits = bits << 6 | values[character];
    count += 6;
    if (count < 8) continue;
    count -= 8;
    bytes += static_cast<char>(bits >> count);
  }
  return bytes;
}

std::string encodeBase64(std::string_view bytes) {
  std::string text((bytes.size() + 2) / 3 * 4, '=');
  std::size_t length = 0;
  unsigned bits = 0;
  int count = 0;
  for (const unsigned char byte : bytes) {
    bits = bits << 8 | byte;
    for (count += 8; count >= 6; count -= 6) text[length++] = base64Digits[bits >> (count - 6) & 63];
  }
  if (count > 0) text[length] = base64Digits[bits << (6 - count) & 63];
  return text;
}

Packing packingNamed(std::string_view compression) {
  if (compression == "zlib") return Packing::zlib;
  if (compression == "gzip") return Packing::gzip;
  if (compression == "zstd") return Packing::zstd;
  throw Error("a layer has the unknown compression " + quote(compression));
}

std::vector<Gid> gidsFromBase64(std::string_view text, std::string_view compression, std::size_t count) {
  const std::string bytes = decodeBase64(text);
  const std::size_t length = count * sizeof(Gid);
  if (compression.empty() ? length != bytes.size() : length > mostUnpackedBytes(bytes, packingNamed(compression))) {
    throw damagedLayer();
  }
  std::vector<Gid> gids(count);
  if (compression.empty()) {
    std::memcpy(gids.data(), bytes.data(), length);
  } else if (unpack(bytes, packingNamed(compression), std::as_writable_bytes(std::span(gids))) != length) {
    throw damagedLayer();
  }
  return gids;
}

std::vector<Gid> gidsFromCsv(const Tag& block, std::size_t count) {
  std::string_view text = block.text;
  if (static_cast<std::size_t>(std::ranges::count(text, ',')) + 1 != count) throw damagedLayer();
  std::vector<Gid> gids(count);
  for (Gid& gid : gids) {
    const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), gid);
    std::size_t length = end - text.data();
    if (failure != std::errc() || length == text.size() || *end != ',') {
      length = std::min(text.find(','), text.size());
      gid = gidFrom(text.substr(0, length), block);
    }
    text.remove_prefix(std::min(length + 1, text.size()));
  }
  return gids;
}

/// Where the tiles of a chunk, or of a finite layer, lie.
Window windowOf(const Tag& tag) {
  return {tag.whole("x", -farthestCell, farthestCell), tag.whole("y", -farthestCell, farthestCell),
          tag.whole("width", 1), tag.whole("height", 1)};
}

/// Visits each <chunk> of a layer, or else its <data>, with its window.
template <class AnyTag, class Visit>
void forEachBlock(const Tag& layer, AnyTag& data, const Visit& visit) {
  if (!data.gids.empty() || !data.text.empty()) return visit(data, windowOf(layer));
  for (auto& chunk : data.children) {
    if (chunk.name == "chunk") visit(chunk, windowOf(chunk));
  }
}

/// Visits the rows that two windows share, by where each starts in both and by its length.
template <class Visit>
void forEachSharedRow(Window one, Window other, const Visit& visit) {
  const int left = std::max(one.x, other.x);
  const int length = std::min(one.x + one.width, other.x + other.width) - left;
  const auto start = [&](Window window, int y) {
    return std::ptrdiff_t{y - window.y} * window.width + left - window.x;
  };
  for (int y = std::max(one.y, other.y); length > 0 && y < std::min(one.y + one.height, other.y + other.height); ++y) {
    visit(start(one, y), start(other, y), length);
  }
}

void decodeLayer(Tag& layer, bool infinite, std::int64_t& cellsLeft) {
  Tag& data = layer.ensure("data");
  if (!infinite && data.gids.empty() && data.text.empty() && data.children.empty()) throw damagedLayer();
  forEachBlock(layer, data, [&](Tag& block, Window window) {
    cellsLeft -= std::int64_t{window.width} * window.height;
    if (cellsLeft < 0) throw Error("the layers are over the limit of " + std::to_string(limits::cells) + " cells");
    if (!block.gids.empty() || data["encoding"].empty()) {
      if (block.gids.size() != window.area()) throw damagedLayer();
    } else if (data["encoding"] == "base64") {
      block.gids = gidsFromBase64(block.text, data["compression"], window.area());
      return;
    } else if (data["encoding"] == "csv") {
      block.gids = gidsFromCsv(block, window.area());
    } else {
      throw Error("a layer has the unknown encoding " + quote(data["encoding"]));
    }
    if (data["encoding"] == "base64") throw damagedLayer();
    block.text = std::string();
  });
}

void encodeBlock(Tag& block, const Tag& data) {
  if (data["encoding"] != "base64") return;
  const std::string_view bytes(reinterpret_cast<const char*>(block.gids.data()), block.gids.size() * sizeof(Gid));
  block.text =
      data["compression"].empty() ? encodeBase64(bytes) : encodeBase64(pack(bytes, packingNamed(data["compression"])));
}

/// Gives a chunk to each tile that is left.
void addChunks(Tag& data, Window window, const std::vector<Gid>& left) {
  constexpr int usualSide = 16;
  const Window like = data.child("chunk").exists() ? windowOf(data.child("chunk")) : Window{0, 0, usualSide, usualSide};
  const auto aligned = [](int at, int origin, int side) { return at - ((at - origin) % side + side) % side; };
  std::set<std::pair<int, int>> corners;
  for (std::size_t cell = 0; cell < left.size(); ++cell) {
    if (left[cell] == 0) continue;
    corners.emplace(aligned(window.y + static_cast<int>(cell / window.width), like.y, like.height),
                    aligned(window.x + static_cast<int>(cell % window.width), like.x, like.width));
  }
  for (const auto& [y, x] : corners) {
    Tag chunk{.name = "chunk", .gids = std::vector<Gid>(like.area())};
    for (const auto& [name, number] : {std::pair("x", x), {"y", y}, {"width", like.width}, {"height", like.height}}) {
      chunk.set(name, number);
    }
    data.children.push_back(std::move(chunk));
  }
}

}  // namespace

Gid gidFrom(std::string_view text, const Tag& tag) {
  const auto number = parseInteger(text);
  if (!number) throw tag.error(quote(trim(text)) + " is not the number of a tile");
  return withErrorsAt(tag.place, [&] { return idFrom(static_cast<double>(*number)); });
}

void appendCsv(std::string& text, const std::vector<Gid>& gids, int width) {
  constexpr std::size_t longest = 11;
  std::string row(longest * width, ' ');
  for (std::size_t start = 0; start < gids.size(); start += width) {
    char* end = row.data();
    for (std::size_t cell = start; cell < std::min(start + width, gids.size()); ++cell) {
      end = std::to_chars(end, end + longest, gids[cell]).ptr;
      *end++ = ',';
    }
    text.append("\n").append(row.data(), end);
  }
  if (!gids.empty()) text.back() = '\n';
}

void decodeLayers(Tag& map) {
  std::int64_t cellsLeft = limits::cells;
  const bool infinite = map.flag("infinite");
  forEachTag(map, [&](Tag& layer) {
    if (layer.name != "layer") return;
    for (const char* side : {"width", "height"}) {
      if (!layer.has(side)) layer.set(side, map.number(side));
    }
    withErrorsAt(layer.place, [&] { decodeLayer(layer, infinite, cellsLeft); });
  });
}

Window widenedTo(Window window, const Tag& layer) {
  forEachBlock(layer, layer.child("data"), [&](const Tag& block, Window part) {
    for (std::size_t cell = 0; cell < block.gids.size(); ++cell) {
      if (block.gids[cell] == 0) continue;
      const int x = part.x + static_cast<int>(cell % part.width);
      const int y = part.y + static_cast<int>(cell / part.width);
      if (window.area() == 0) window = {x, y, 1, 1};
      const int left = std::min(window.x, x);
      const int top = std::min(window.y, y);
      window = {left, top, std::max(window.x + window.width, x + 1) - left,
                std::max(window.y + window.height, y + 1) - top};
    }
  });
  return window;
}

std::vector<Gid> tilesIn(const Tag& layer, Window window) {
  std::vector<Gid> gids(window.area());
  forEachBlock(layer, layer.child("data"), [&](const Tag& block, Window part) {
    forEachSharedRow(part, window, [&](std::ptrdiff_t from, std::ptrdiff_t to, int length) {
      std::copy_n(block.gids.begin() + from, length, gids.begin() + to);
    });
  });
  return gids;
}

void setTiles(Tag& layer, Window window, const std::vector<Gid>& gids) {
  Tag& data = layer.ensure("data");
  if (data.gids.empty()) {
    std::vector<Gid> left = gids;
    forEachBlock(layer, data, [&](const Tag& /*block*/, Window part) {
      forEachSharedRow(part, window, [&](std::ptrdiff_t, std::ptrdiff_t at, int length) {
        std::fill_n(left.begin() + at, length, 0);
      });
    });
    addChunks(data, window, left);
  }
  forEachBlock(layer, data, [&](Tag& block, Window part) {
    bool changed = block.text.empty();
    forEachSharedRow(part, window, [&](std::ptrdiff_t to, std::ptrdiff_t from, int length) {
      changed = changed || !std::equal(gids.begin() + from, gids.begin() + from + length, block.gids.begin() + to);
      std::copy_n(gids.begin() + from, length, block.gids.begin() + to);
    });
    if (changed) encodeBlock(block, data);
  });
}

Tag layerLike(const Tag& other, const Tag& map) {
  Tag data{"data", {{"encoding", "csv"}}};
  if (other.exists()) data.attributes = other.child("data").attributes;
  if (!map.flag("infinite")) data.gids.resize(Window{0, 0, map.whole("width"), map.whole("height")}.area());
  Tag layer{"layer", {{"width", map["width"]}, {"height", map["height"]}}};
  layer.children.push_back(std::move(data));
  return layer;
}

}  // namespace gridloom::tiled
