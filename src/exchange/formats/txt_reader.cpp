#include <algorithm>
#include <array>

#include "codecs/reader_checks.hpp"
#include "core/unicode.hpp"
#include "exchange/formats/grid_text.hpp"
#include "exchange/formats/level_builder.hpp"
#include "exchange/formats/txt.hpp"

namespace gridloom {
namespace {

std::string_view trimEnd(std::string_view line) { return line.substr(0, line.find_last_not_of(" \t") + 1); }

/// Whether spaces are cells, as in a map drawn with '#' on a blank ground, or only litter at the ends of lines.
bool spacesAreCells(const GridText& text, std::span<const LegendEntry> legend) {
  if (!legend.empty()) return std::ranges::find(legend, " ", &LegendEntry::symbol) != legend.end();
  bool found = false;
  text.forEachLine([&](std::string_view line) { found |= trimEnd(line).find(' ') != std::string_view::npos; });
  return found;
}

/// The length of the longest line. Editors trim spaces, so shorter lines are filled up to it.
std::size_t paddedWidth(const GridText& text) {
  std::size_t width = 0;
  std::int64_t rows = 0;
  text.forEachLine([&](std::string_view line) {
    width = std::max(width, decodeUtf8(line).size());
    rows += line.empty() ? 0 : 1;
  });
  return rows == 0 ? 0 : checkedSize(static_cast<std::int64_t>(width), rows, 1).width;
}

/// The likeliest symbols for walls that the file has. Next to '#', a 'B' or an 'X' is more often a thing or a mark.
std::u32string_view wallSymbols(const LevelBuilder& builder) {
  constexpr std::array<std::u32string_view, 6> families{U"#█▓■", U"B", U"+-|─│┌┐└┘├┤┬┴┼", U"Xx1", U"@T", U"*%"};
  const auto met = [&](char32_t symbol) { return builder.met(symbol); };
  const auto found = std::ranges::find_if(families, [&](auto family) { return std::ranges::any_of(family, met); });
  return found != families.end() ? *found : U"";
}

/// The likeliest symbol for the empty space of a 3D grid, or else 0.
char32_t airSymbol(const LevelBuilder& builder) {
  constexpr std::u32string_view symbols = U" .0B_-";
  const auto found = std::ranges::find_if(symbols, [&](char32_t symbol) { return builder.met(symbol); });
  return found != symbols.end() ? *found : 0;
}

Level finish(const LevelBuilder& builder, Size size, std::vector<std::uint8_t> cells) {
  const std::u32string_view walls = wallSymbols(builder);
  const char32_t air = airSymbol(builder);
  const auto describe = [&](LevelBuilder::Key key) {
    const auto symbol = static_cast<char32_t>(key);
    const bool solid = size.flat() ? walls.find(symbol) != std::u32string_view::npos : symbol != air;
    return LegendEntry{.symbol = encodeUtf8(symbol), .color = plainColor(key, solid), .solid = solid};
  };
  return builder.finish(size, std::move(cells), describe, size.flat() && !walls.empty() ? walls.front() : air);
}

Level decode(const LevelFile& file) {
  const GridText text(file);
  const std::size_t padTo = spacesAreCells(text, file.legend) ? paddedWidth(text) : 0;
  LevelBuilder builder(file.legend, [&](auto symbol) { return valueOfSymbol(file.legend, encodeUtf8(symbol)); });
  std::vector<std::uint8_t> cells;
  const auto readRow = [&](std::string_view line) {
    std::u32string symbols = decodeUtf8(padTo > 0 ? line : trimEnd(line));
    if (!symbols.empty()) symbols.resize(std::max(symbols.size(), padTo), U' ');
    std::size_t x = 0;
    try {
      for (; x < symbols.size(); ++x) {
        if (symbols[x] < U' ') throw Error("a tab or a control character cannot be a cell");
        cells.push_back(builder.valueOf(symbols[x]));
      }
    } catch (const Error& error) {
      const std::size_t offset = std::min(printable(symbols.substr(0, x)).size(), line.size());
      throw text.errorAt(line.substr(offset), error.diagnostics().front().message);
    }
  };
  const auto space = [&] { return builder.valueOf(U' '); };
  const Size size = padTo > 0 ? text.readRows(cells, readRow, space) : text.readRows(cells, readRow);
  return finish(builder, size, std::move(cells));
}

}  // namespace

const LevelReader txtReader{.extension = ".txt", .decode = decode};

}  // namespace gridloom
