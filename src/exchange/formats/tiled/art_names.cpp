#include "exchange/formats/tiled/art_names.hpp"

#include <algorithm>
#include <set>

#include "core/text.hpp"
#include "core/unicode.hpp"
#include "exchange/formats/tiled/own_sheet.hpp"

namespace gridloom::tiled {
namespace {

/// The first few.
std::string someOf(std::vector<std::string> names) {
  constexpr std::size_t most = 40;
  const std::size_t count = names.size();
  names.resize(std::min(count, most));
  for (std::string& name : names) name = quote(name);
  if (count > most) names.push_back(std::to_string(count - most) + " more");
  return listed(names, "and");
}

}  // namespace

ArtNames::ArtNames(std::vector<Sheet> sheets, bool hexagonal) : sheets_(std::move(sheets)), hexagonal_(hexagonal) {
  for (std::size_t index = 0; index < sheets_.size(); ++index) {
    const Sheet& sheet = sheets_[index];
    std::map<std::string, Variants> classes;
    for (const auto& [id, tile] : sheet.listed()) {
      const Properties properties = propertiesOf(*tile);
      const double weight = tile->number("probability", 1);
      if (const auto symbol = propertyOr<std::string>(properties, "symbol"); !symbol.empty()) {
        symbols_[symbol].add(sheet.firstGid + id, weight);
      }
      for (const std::string& name : std::set{tile->type(), propertyOr<std::string>(properties, "name")}) {
        if (!name.empty()) classes[name].add(sheet.firstGid + id, weight);
      }
    }
    // Its tiles go by their symbols, and are picked as their own tileset says.
    if (isOwnSheet(sheet)) continue;
    for (auto& [name, tiles] : classes) classes_.emplace(foldedCase(name), Class{name, index, std::move(tiles)});
    for (TerrainSet& set : sheet.terrainSets()) {
      if (!set.tiles.empty()) sets_.push_back({index, std::move(set)});
    }
  }
}

std::vector<Piece> ArtNames::terrainsNamed(std::string_view name) {
  std::vector<Piece> pieces;
  const std::string wanted = foldedCase(name);
  for (Set& set : sets_) {
    const std::vector<std::string>& colors = set.colors.colors;
    for (std::size_t color = 1; color < colors.size(); ++color) {
      if (wanted != foldedCase(colors[color]) && wanted != foldedCase(set.colors.name + ':' + colors[color])) continue;
      if (set.terrain == nullptr) set.terrain = &terrains_.emplace_back(sheets_[set.sheet], set.colors, hexagonal_);
      pieces.push_back({set.terrain, static_cast<std::uint8_t>(color)});
    }
  }
  const auto isExact = [&](const Piece& piece) { return piece.terrain->colors[piece.color] == name; };
  if (std::ranges::any_of(pieces, isExact)) std::erase_if(pieces, std::not_fn(isExact));
  return pieces;
}

std::vector<Piece> ArtNames::classesNamed(std::string_view name) const {
  const auto [first, end] = classes_.equal_range(foldedCase(name));
  const bool hasExact = std::any_of(first, end, [&](const auto& entry) { return entry.second.name == name; });
  std::vector<Piece> pieces;
  for (auto entry = first; entry != end; ++entry) {
    if (!hasExact || entry->second.name == name) pieces.push_back({.tiles = entry->second.tiles});
  }
  return pieces;
}

std::vector<Piece> ArtNames::tilesNumbered(std::string_view name) const {
  constexpr std::int64_t longestRange = 1 << 16;
  const std::size_t colon = name.rfind(':');
  const auto isMeant = [&](const Sheet& sheet) {
    return colon == std::string_view::npos || foldedCase(sheet.name()) == foldedCase(name.substr(0, colon));
  };
  const auto sheet = std::ranges::find_if(sheets_, isMeant);
  const std::string_view numbers = name.substr(colon + 1);
  const std::size_t dots = numbers.find("..");
  const auto first = parseInteger(numbers.substr(0, dots));
  const auto last = dots == std::string_view::npos ? first : parseInteger(numbers.substr(dots + 2));
  if (!first || !last || sheet == sheets_.end()) return {};
  Piece piece;
  if (*first >= 0 && *last >= *first && *last < sheet->span() && *last - *first < longestRange) {
    for (auto id = static_cast<Gid>(*first); id <= *last; ++id) {
      if (sheet->has(id)) piece.tiles.add(sheet->firstGid + id, sheet->tile(id).number("probability", 1));
    }
  }
  if (!piece.tiles.gids.empty()) return {piece};
  throw Error("the tileset " + quote(sheet->name()) + " has no tile " + std::string(numbers) + "; " + offer());
}

Piece ArtNames::tilesWithSymbol(const std::string& symbol) const {
  const auto found = symbols_.find(symbol);
  return {.tiles = found != symbols_.end() ? found->second : Variants()};
}

std::vector<std::string> ArtNames::names() const {
  std::vector<std::string> all;
  std::set<std::string> seen{""};
  for (const Set& set : sets_) {
    for (const std::string& color : set.colors.colors) {
      if (seen.insert(color).second) all.push_back(color);
    }
  }
  for (const auto& [folded, found] : classes_) {
    if (seen.insert(found.name).second) all.push_back(found.name);
  }
  return all;
}

std::string ArtNames::offer() const {
  std::vector<std::string> parts;
  if (!names().empty()) parts.push_back(someOf(names()));
  for (const Sheet& sheet : sheets_) {
    if (sheet.span() == 0) continue;
    const std::string prefix = &sheet == sheets_.data() ? "the tiles " : printable(sheet.name()) + ':';
    parts.push_back(prefix + "0.." + std::to_string(sheet.span() - 1));
  }
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "on offer are " : ", and ") + part;
  return text.empty() ? "there are no tiles on offer" : text;
}

}  // namespace gridloom::tiled
