#include "exchange/formats/level_builder.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "core/hex_color.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

template <class Show>
std::string choices(std::span<const LegendEntry> legend, Show show) {
  std::vector<std::string> items(legend.size());
  std::ranges::transform(legend, items.begin(), show);
  return "; use " + listed(items);
}

}  // namespace

std::string spareSymbol(std::size_t value) {
  constexpr std::u32string_view plain = U"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  return encodeUtf8(value < plain.size() ? plain[value] : U'Ā' + static_cast<char32_t>(value - plain.size()));
}

std::uint8_t valueOfSymbol(std::span<const LegendEntry> legend, std::string_view symbol) {
  const auto found = std::ranges::find(legend, symbol, &LegendEntry::symbol);
  if (found != legend.end()) return found - legend.begin();
  throw Error("no value has the symbol " + quote(symbol) +
              choices(legend, [](const LegendEntry& entry) { return quote(entry.symbol); }));
}

std::uint8_t valueOfIndex(std::span<const LegendEntry> legend, std::int64_t index) {
  if (index >= 0 && index < std::ssize(legend)) return index;
  throw Error("no value has the index " + std::to_string(index) + "; use 0 to " + std::to_string(legend.size() - 1));
}

std::uint8_t valueOfColor(std::span<const LegendEntry> legend, Color color, std::size_t paletteIndex) {
  if (paletteIndex < legend.size() && legend[paletteIndex].color == color) return paletteIndex;
  const auto found = std::ranges::find(legend, color, &LegendEntry::color);
  if (found != legend.end()) return found - legend.begin();
  throw Error("no value has the colour " + hexColor(color) + choices(legend, [](const LegendEntry& entry) {
                return hexColor(entry.color) + " for " + quote(entry.symbol);
              }));
}

std::string messageAtCell(const Error& error, Point cell, Size size) {
  const std::string layer = size.flat() ? "" : ", z=" + std::to_string(cell.z);
  return "at x=" + std::to_string(cell.x) + ", y=" + std::to_string(cell.y) + layer + ", " +
         error.diagnostics().front().message;
}

Color plainColor(std::int64_t key, bool solid) {
  const auto shade = static_cast<std::uint8_t>(key * 37 & 0x5F);
  const auto grey = static_cast<std::uint8_t>(solid ? shade : 0xFF - shade);
  return {grey, grey, grey};
}

LevelBuilder::LevelBuilder(std::span<const LegendEntry> legend, Match match)
    : legend_(legend), match_(std::move(match)) {}

std::uint8_t LevelBuilder::lookUp(Key key) {
  if (const auto found = values_.find(key); found != values_.end()) return found->second;
  if (legend_.empty() && values_.size() == mostLevelValues) {
    throw Error("a level has at most " + std::to_string(mostLevelValues) + " different values");
  }
  const std::uint8_t value = legend_.empty() ? values_.size() : match_(key);
  return values_[key] = value;
}

Level LevelBuilder::finish(Size size, std::vector<std::uint8_t> cells, const Describe& describe, Key first) const {
  Level level{.size = size, .legend = {legend_.begin(), legend_.end()}, .cells = std::move(cells)};
  if (!legend_.empty()) return level;
  std::vector<std::pair<Key, std::uint8_t>> order(values_.begin(), values_.end());
  std::stable_partition(order.begin(), order.end(), [&](const auto& pair) { return pair.first == first; });
  std::array<std::uint8_t, mostLevelValues> renumbered{};
  for (const auto& [key, value] : order) {
    LegendEntry entry = describe(key);
    if (entry.symbol.empty()) entry.symbol = spareSymbol(level.legend.size());
    if (entry.name.empty()) entry.name = entry.symbol;
    renumbered[value] = level.legend.size();
    level.legend.push_back(std::move(entry));
  }
  for (std::uint8_t& cell : level.cells) cell = renumbered[cell];
  return level;
}

}  // namespace gridloom
