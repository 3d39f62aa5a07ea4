#include "exchange/pictures/tileset_reader.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "codecs/png_file.hpp"
#include "core/hex_color.hpp"
#include "core/text.hpp"
#include "exchange/pictures/autotile.hpp"
#include "language/loading/other_children.hpp"
#include "language/loading/resources.hpp"

namespace gridloom {
namespace {

using enum AttributeType;

/// Each tile is stored apart, so a large image cut into specks would take many times its size.
constexpr int mostTiles = 1 << 16;

AttributeSpec tilesAttribute() {
  return {"tiles", text, "the number of a tile; or 16 or 47 of them, such as 0..46, for an autotile"};
}

const ElementSpec& variantSpec() {
  static const ElementSpec spec{"variant",
                                "One of several ways to draw a thing.",
                                {tilesAttribute(), {"weight", real, "its relative chance", "1", 0.000001}}};
  return spec;
}

AttributeSpecs lookAttributes() {
  return {tilesAttribute(),
          {"joins", text, "the other values that an autotile connects to", ""},
          {"under", integer, "a tile that shows through", std::nullopt, 0}};
}

const ElementSpec& valueSpec() {
  static const ElementSpec spec{"value",
                                "The art for cells.",
                                joined({{{"for", text, "symbols, legend names, :solid or :open"},
                                         {"tint", flag, "whether the art takes on the value's colour", "false"}},
                                        lookAttributes()}),
                                {&variantSpec()}};
  return spec;
}

const ElementSpec& entitySpec() {
  static const ElementSpec spec{
      "entity",
      "The art for entities.",
      joined({{{"for", text, "types of entity"},
               {"color", text, "tints the art, unless the entity has a colour of its own to do so"},
               {"turn", flag, "whether the entity's angle turns the art", "false"}},
              lookAttributes()}),
      {&variantSpec()}};
  return spec;
}

ColorGrid readImage(Reader& reader, const ImageSource& imageSource) {
  const std::string name(reader.text("image"));
  try {
    return decodePng(imageSource(name));
  } catch (const Error& error) {
    throw reader.error("image", "cannot use " + quote(name) + ": " + error.diagnostics().front().message);
  }
}

TileArt cutTile(const ColorGrid& image, std::int64_t left, std::int64_t top, Size size) {
  TileArt art;
  for (std::int64_t y = top; y < top + size.height; ++y) {
    for (const std::uint32_t rgba : std::span(image.colors).subspan(left + y * image.size.width, size.width)) {
      const auto byte = [&](int shift) { return static_cast<std::uint8_t>(rgba >> shift); };
      art.push_back({{byte(24), byte(16), byte(8)}, byte(0)});
    }
  }
  return art;
}

std::vector<TileArt> cutTiles(Reader& reader, const ColorGrid& image, Size size) {
  const std::int64_t border = reader.integer("margin");
  const std::int64_t spacing = reader.integer("spacing");
  std::vector<TileArt> tiles;
  for (std::int64_t top = border; top + size.height <= image.size.height; top += size.height + spacing) {
    for (std::int64_t left = border; left + size.width <= image.size.width; left += size.width + spacing) {
      if (tiles.size() == mostTiles) {
        throw reader.error("size", "the image has more than the limit of " + std::to_string(mostTiles) + " tiles");
      }
      tiles.push_back(cutTile(image, left, top, size));
    }
  }
  if (tiles.empty()) throw reader.error("size", "no tile fits into the image, which is " + formatSize(image.size));
  return tiles;
}

Error errorAt(Reader& reader, std::string_view attribute, std::string_view word, std::string_view message) {
  return reader.locate(attribute, word.data() - reader.text(attribute).data()).error(message);
}

/// Reads the <value> or the <entity> elements of a file.
class LookReader {
 public:
  explicit LookReader(const Tileset& tileset) : tileCount_(std::ssize(tileset.tiles)) {}

  std::vector<Look> readAll(const Reader& root, const ElementSpec& spec) {
    std::vector<Look> looks;
    root.forEachPart(spec, [&](Reader& reader) { looks.push_back(read(reader)); });
    return looks;
  }

 private:
  Look read(Reader& reader) {
    refuseOtherChildren(reader);
    Look look{.subjects = readSubjects(reader), .joins = readWords(reader, "joins")};
    if (reader.declares("tint")) look.tint = reader.flag("tint");
    if (reader.declares("turn")) readPose(reader, look);
    if (reader.has("under")) look.under = readTile(reader, "under", reader.text("under"));
    if (!reader.hasPart(variantSpec())) look.variants.push_back({readTiles(reader)});
    reader.forEachPart(variantSpec(), [&](Reader& variant) {
      refuseOtherChildren(variant);
      look.variants.push_back({readTiles(variant), variant.real("weight")});
    });
    return look;
  }

  static void readPose(Reader& reader, Look& look) {
    look.turns = reader.flag("turn");
    look.tint = reader.has("color");
    const auto color = look.tint ? parseHexColor(reader.text("color")) : Color{};
    if (!color) throw reader.error("color", "'color' must be like FF8800, not " + quote(reader.text("color")));
    look.plainTint = *color;
  }

  static std::vector<std::string> readWords(Reader& reader, std::string_view attribute) {
    std::vector<std::string> all;
    for (const std::string_view word : words(reader.text(attribute))) {
      if (word.size() > 1 && word.starts_with(':') && word != anySolid && word != anyOpen) {
        throw errorAt(reader, attribute, word, quote(word) + " is neither ':solid' nor ':open'");
      }
      all.emplace_back(word);
    }
    return all;
  }

  std::vector<std::string> readSubjects(Reader& reader) {
    if (reader.text("for").empty()) throw reader.error("for", "'for' names nothing");
    for (const std::string_view word : words(reader.text("for"))) {
      if (!subjects_.emplace(word).second) throw errorAt(reader, "for", word, quote(word) + " has art already");
    }
    return readWords(reader, "for");
  }

  int readTile(Reader& reader, std::string_view attribute, std::string_view word) const {
    const auto number = parseInteger(word);
    if (number && *number >= 0 && *number < tileCount_) return static_cast<int>(*number);
    throw errorAt(reader, attribute, word,
                  "there is no tile " + quote(word) + "; the image has 0 to " + std::to_string(tileCount_ - 1));
  }

  std::vector<int> readTiles(Reader& reader) const {
    std::vector<int> tiles;
    std::size_t count = 0;
    for (const std::string_view word : words(reader.text("tiles"))) {
      const std::size_t dots = word.find("..");
      const int first = readTile(reader, "tiles", word.substr(0, dots));
      const int last = dots == std::string_view::npos ? first : readTile(reader, "tiles", word.substr(dots + 2));
      if (last < first) throw errorAt(reader, "tiles", word, quote(word) + " runs backwards");
      count += last - first + 1;
      for (int tile = first; tile <= last && count <= blobCases; ++tile) tiles.push_back(tile);
    }
    if (count == 1 || count == edgeCases || count == blobCases) return tiles;
    throw reader.error("tiles", "these are " + std::to_string(count) +
                                    " tiles; give 1, or 16 or 47 for an autotile, or a <variant> for each choice");
  }

  std::int64_t tileCount_;
  std::set<std::string> subjects_;
};

}  // namespace

const ElementSpec& tilesetSpec() {
  static const ElementSpec spec{"tileset",
                                "Art for the values and entities of levels.",
                                {{"image", text, "a PNG file of tiles, by its path from this file"},
                                 {"size", text, "the pixels of a tile, such as 16 or 16x24"},
                                 {"margin", integer, "the pixels above and left of the first tile", "0", 0},
                                 {"spacing", integer, "the pixels between two tiles", "0", 0}},
                                {&valueSpec(), &entitySpec()}};
  return spec;
}

std::optional<Tileset> builtInTileset(const std::string& name) {
  const auto find = [](const std::string& file) { return findBuiltIn(std::string(builtInArtFolder) + file); };
  const std::optional<ResourceFile> file = find(name + ".xml");
  if (!file) return std::nullopt;
  Reporter reporter;
  const auto image = [&](const std::string& imageName) { return find(imageName).value_or(ResourceFile()).bytes; };
  Tileset tileset = readTileset(parseXml(file->bytes, file->name), image, reporter);
  tileset.name = name;
  return tileset;
}

Tileset readTileset(const Element& root, const ImageSource& imageSource, Reporter& reporter) {
  if (root.name != tilesetSpec().name) {
    throw root.location.error("a tileset file starts with <tileset>, not " + quote(root.name));
  }
  Reader reader(root, tilesetSpec(), reporter);
  const ColorGrid image = readImage(reader, imageSource);
  const auto size = parseSize(reader.text("size"));
  if (!size || !size->flat()) throw reader.error("size", "'size' must be N or WxH, not " + quote(reader.text("size")));
  Tileset tileset{.tileSize = *size, .tiles = cutTiles(reader, image, *size)};
  refuseOtherChildren(reader);
  tileset.values = LookReader(tileset).readAll(reader, valueSpec());
  tileset.entities = LookReader(tileset).readAll(reader, entitySpec());
  return tileset;
}

}  // namespace gridloom
