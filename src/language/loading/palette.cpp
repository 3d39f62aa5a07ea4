#include "language/loading/palette.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "core/hex_color.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "language/loading/bindings.hpp"
#include "language/loading/symbols.hpp"

namespace gridloom {
namespace {

struct StandardColor {
  char32_t symbol;
  std::uint32_t rgb;
};

/// MarkovJunior's colours, so that its models look the same here.
constexpr std::array<StandardColor, 52> standardColors = {
    {{U'B', 0x000000}, {U'I', 0x1D2B53}, {U'P', 0x7E2553}, {U'E', 0x008751}, {U'N', 0xAB5236}, {U'D', 0x5F574F},
     {U'A', 0xC2C3C7}, {U'W', 0xFFF1E8}, {U'R', 0xFF004D}, {U'O', 0xFFA300}, {U'Y', 0xFFEC27}, {U'G', 0x00E436},
     {U'U', 0x29ADFF}, {U'S', 0x83769C}, {U'K', 0xFF77A8}, {U'F', 0xFFCCAA}, {U'b', 0x291814}, {U'i', 0x111D35},
     {U'p', 0x422136}, {U'e', 0x125359}, {U'n', 0x742F29}, {U'd', 0x49333B}, {U'a', 0xA28879}, {U'w', 0xF3EF7D},
     {U'r', 0xBE1250}, {U'o', 0xFF6C24}, {U'y', 0xA8E72E}, {U'g', 0x00B543}, {U'u', 0x065AB5}, {U's', 0x754665},
     {U'k', 0xFF6E59}, {U'f', 0xFF9D81}, {U'C', 0x00FFFF}, {U'c', 0x5FCDE4}, {U'H', 0xE4BB40}, {U'h', 0x8A6F30},
     {U'J', 0x4B692F}, {U'j', 0x45107E}, {U'L', 0x847E87}, {U'l', 0x696A6A}, {U'M', 0xFF00FF}, {U'm', 0x9C09CC},
     {U'Q', 0x9BADB7}, {U'q', 0x3F3F74}, {U'T', 0x37946E}, {U't', 0x323C39}, {U'V', 0x8F974A}, {U'v', 0x524B24},
     {U'X', 0xFF0000}, {U'x', 0xD95763}, {U'Z', 0xFFFFFF}, {U'z', 0xCBDBFC}}};

Color colorFrom(std::uint32_t rgb) { return colorOfRgba(rgb << 8); }

/// A hash, so that neighbouring symbols look different, and light enough to stand out from a black background.
Color madeUpColor(char32_t symbol) { return colorFrom((symbol * 0x9E3779B1U) >> 8 | 0x303030); }

Color standardColor(char32_t symbol) {
  const auto standard = std::ranges::find(standardColors, symbol, &StandardColor::symbol);
  return standard != standardColors.end() ? colorFrom(standard->rgb) : madeUpColor(symbol);
}

}  // namespace

Color readColor(Reader& reader, std::string_view attribute) {
  const std::string_view digits = reader.text(attribute);
  if (const std::optional<Color> color = parseHexColor(digits)) return *color;
  throw reader.error(attribute, "a colour is six hexadecimal digits, such as FF8800, not " + quote(digits));
}

const ElementSpec& colorSpec() {
  using enum AttributeType;
  static const ElementSpec spec{"color",
                                "Says how a symbol looks, and what it is in a game.",
                                {{"symbol", text, "the symbol"},
                                 {"value", text, "its colour, such as FF8800"},
                                 {"name", text, "its name in exported files; by default the symbol"},
                                 {"solid", flag, "whether it blocks a player"}}};
  return spec;
}

void Palette::read(const Reader& parent) {
  parent.forEachPart(colorSpec(), [&](Reader& reader) {
    Look& look = looks_[readOneSymbol(reader, "symbol").character];
    if (reader.has("name")) look.name = reader.text("name");
    if (reader.has("solid")) look.solid = reader.flag("solid");
    if (reader.has("value") || !(reader.has("name") || reader.has("solid"))) look.color = readColor(reader, "value");
  });
}

void Palette::readRequired(const Element& root, Reporter& reporter) {
  const ElementSpec spec{"colors"};
  const Reader reader(root, spec, reporter);
  if (!reader.hasPart(colorSpec())) {
    throw root.location.error(
        "a palette holds elements such as <color symbol=\"B\" value=\"000000\"/>, but this has none");
  }
  read(reader);
}

void Palette::readWalls(const Element& element) {
  for (const Element& child : element.children) readWalls(child);
  if (element.name != "layout") return;
  const Attribute* wall = element.find("wall");
  const std::u32string symbol = wall != nullptr ? decodeUtf8(trim(textOf(*wall))) : U"W";
  if (symbol.size() == 1) looks_[symbol[0]].solid = looks_[symbol[0]].solid.value_or(true);
}

std::vector<LegendEntry> Palette::legendOf(const Alphabet& alphabet, bool flat) const {
  std::vector<LegendEntry> legend;
  for (const char32_t symbol : alphabet.values()) legend.push_back(entryOf(symbol, legend.empty() == flat));
  return legend;
}

LegendEntry Palette::entryOf(char32_t symbol, bool solidByDefault) const {
  const auto found = looks_.find(symbol);
  const Look look = found != looks_.end() ? found->second : Look{};
  return {encodeUtf8(symbol), look.color.value_or(standardColor(symbol)), look.name.value_or(encodeUtf8(symbol)),
          look.solid.value_or(solidByDefault)};
}

}  // namespace gridloom
