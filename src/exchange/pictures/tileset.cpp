#include "exchange/pictures/tileset.hpp"

#include <algorithm>

#include "core/text.hpp"
#include "core/unicode.hpp"

namespace gridloom {

void checkArtNames(const Tileset& tileset, const std::map<std::string, std::string>& art) {
  std::vector<std::string> names;
  for (const auto* looks : {&tileset.values, &tileset.entities}) {
    for (const Look& look : *looks) names.insert(names.end(), look.subjects.begin(), look.subjects.end());
  }
  for (const auto& [key, name] : art) {
    if (std::ranges::count(names, foldedCase(name), foldedCase) > 0) continue;
    throw Error("the tileset " + quote(tileset.name) + " has no art " + quote(name) + " for " + quote(key) +
                guessOrList(name, names, "it has"));
  }
}

const std::pair<const std::string, std::string>* artFor(const std::map<std::string, std::string>& art,
                                                        std::span<const LegendEntry> legend, std::size_t value) {
  for (const std::string& key : {legend[value].symbol, legend[value].name}) {
    if (const auto found = art.find(key); found != art.end()) return &*found;
  }
  for (const auto& entry : art) {
    const auto isExactly = [&](const LegendEntry& other) {
      return other.symbol == entry.first || other.name == entry.first;
    };
    if (foldedCase(entry.first) == foldedCase(legend[value].name) && std::ranges::none_of(legend, isExactly))
      return &entry;
  }
  return nullptr;
}

}  // namespace gridloom
