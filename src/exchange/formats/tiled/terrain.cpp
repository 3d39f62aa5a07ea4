#include "exchange/formats/tiled/terrain.hpp"

#include <algorithm>
#include <bit>
#include <set>
#include <tuple>

namespace gridloom::tiled {
namespace {

std::uint64_t keyOf(const WangId& id) { return std::bit_cast<std::uint64_t>(id); }

/// Each flip mirrors the ring of sites.
WangId flippedId(WangId id, Gid flips) {
  for (const auto& [flag, axis] : {std::pair(flippedDiagonally, 14), {flippedAcross, 8}, {flippedDown, 12}}) {
    if ((flips & flag) == 0) continue;
    const WangId before = id;
    for (int site = 0; site < 8; ++site) id[site] = before[(axis - site) % 8];
  }
  return id;
}

/// All that the flips and turns of a sheet add up to.
std::vector<Gid> flipsAllowedBy(const Tag& allowed, bool hexagonal) {
  const bool across = allowed.flag("hflip");
  const bool down = allowed.flag("vflip");
  const bool turns = allowed.flag("rotate") && !hexagonal;
  std::vector<Gid> all;
  for (Gid bits = 0; bits < 8; ++bits) {
    const Gid flips = bits * flippedDiagonally;
    const Gid mirrors = (across ? flippedAcross : 0) | (down ? flippedDown : 0);
    if (turns ? mirrors != 0 || std::popcount(bits) % 2 == 0 : (flips & ~mirrors) == 0) all.push_back(flips);
  }
  return all;
}

}  // namespace

void Variants::add(Gid gid, double weight) {
  gids.push_back(gid);
  weights_.push_back(std::max(weight, 0.0));
  total_ += weights_.back();
}

void Variants::remove(Gid gid) {
  Variants rest;
  for (std::size_t index = 0; index < gids.size(); ++index) {
    if (unflipped(gids[index]) != gid) rest.add(gids[index], weights_[index]);
  }
  if (!rest.gids.empty()) *this = std::move(rest);
}

Gid Variants::pick(double chance) const {
  double rest = chance * total_;
  for (std::size_t index = 0; index < gids.size(); ++index) {
    if ((rest -= weights_[index]) < 0) return gids[index];
  }
  return gids.front();
}

Terrain::Terrain(const Sheet& sheet, const TerrainSet& set, bool hexagonal) : name(set.name), colors(set.colors) {
  for (const auto& [tile, id] : set.tiles) {
    for (int site = 0; site < 8; ++site) (site % 2 == 1 ? hasCorners : hasEdges) |= id[site] != 0;
  }
  measure(set);
  chooseGrounds(set);
  addTiles(sheet, set, hexagonal);
}

void Terrain::addTiles(const Sheet& sheet, const TerrainSet& set, bool hexagonal) {
  const auto add = [&](const WangId& id, Gid gid, double weight) {
    const auto [variants, isNew] = tiles_.try_emplace(keyOf(id));
    if (isNew) known_.push_back(id);
    variants->second.add(gid, weight);
  };
  if (isOpen) add({}, 0, 1);
  const Tag& allowed = sheet.tag().child("transformations");
  std::set<WangId> preferred;
  for (const Gid flips : flipsAllowedBy(allowed, hexagonal)) {
    for (const auto& [tile, id] : set.tiles) {
      const WangId flipped = flippedId(id, flips);
      if (flips != 0 && preferred.contains(flipped)) continue;
      if (flips == 0 && allowed.flag("preferuntransformed")) preferred.insert(id);
      ids_[sheet.firstGid + tile] = id;
      add(flipped, (sheet.firstGid + tile) | flips, sheet.tile(tile).number("probability", 1));
    }
  }
}

void Terrain::measure(const TerrainSet& set) {
  const std::size_t count = colors.size();
  distances_.assign(count * count, endless);
  for (const auto& [tile, id] : set.tiles) {
    for (int site = 0; site < 8; ++site) {
      isOpen = isOpen || (uses(site) && id[site] == 0);
      for (int other = 0; other < 8; ++other) {
        if (uses(site) && uses(other)) distances_[id[site] * count + id[other]] = 1;
      }
    }
  }
  for (std::size_t color = 0; color < count; ++color) distances_[color * count + color] = 0;
  for (std::size_t via = 0; via < count; ++via) {
    for (std::size_t from = 0; from < count; ++from) {
      for (std::size_t to = 0; to < count && distance(from, via) != endless; ++to) {
        distances_[from * count + to] = std::min(distance(from, to), distance(from, via) + distance(via, to));
      }
    }
  }
}

/// The ground is what the others lie on: it shows in the notches of a blob, or else meets the most of them.
void Terrain::chooseGrounds(const TerrainSet& set) {
  const int count = static_cast<int>(colors.size());
  std::vector<int> notches(count);
  for (const auto& [tile, id] : set.tiles) {
    for (int corner = 1; corner < 8 && hasCorners && hasEdges; corner += 2) {
      if (id[corner - 1] != id[(corner + 1) % 8]) continue;
      ++notches[id[corner]];
      --notches[id[corner - 1]];
    }
  }
  const auto merit = [&](int color) {
    const auto row = distances_.begin() + color * count;
    return std::tuple(notches[color], std::count(row, row + count, 1), color == 0 && !hasEdges ? -count : -color);
  };
  for (int color = 0; color < count; ++color) {
    int ground = color;
    for (int other = 0; other < count; ++other) {
      if (leads(color, other) && merit(other) > merit(ground)) ground = other;
    }
    depths_.push_back(distance(color, ground));
  }
}

std::optional<WangId> Terrain::idOf(Gid gid) const {
  const auto found = ids_.find(unflipped(gid));
  if (found == ids_.end()) return std::nullopt;
  return gid == unflipped(gid) ? found->second : flippedId(found->second, gid);
}

std::uint8_t Terrain::lowerOf(std::uint8_t one, std::uint8_t other) const {
  if (one == 0 || other == 0) return 0;
  return std::pair(depths_[one], one) < std::pair(depths_[other], other) ? one : other;
}

std::uint8_t Terrain::colorOf(const WangId& id) const {
  if (!hasEdges) return id[7];
  std::uint8_t top = 0;
  for (const std::uint8_t color : id) top = lowerOf(top, color) == top ? color : top;
  return top;
}

const Variants* Terrain::tilesFor(const WangId& id) const {
  const auto found = tiles_.find(keyOf(id));
  return found != tiles_.end() ? &found->second : nullptr;
}

std::optional<std::int64_t> Terrain::costOf(const WangId& from, const Holds& holds, const WangId& to) const {
  constexpr std::array<std::int64_t, 5> weights{1, 1, 100, 1000, 10000};
  // A terrain that spread freely could run all along a border.
  constexpr int sinking = 1024;
  constexpr int spreading = 8 * sinking;
  std::int64_t cost = 0;
  for (int site = 0; site < 8; ++site) {
    const int steps = distance(from[site], to[site]);
    if (steps == 0) continue;
    const bool sinks = depths_[to[site]] == depths_[from[site]] - steps;
    if (steps == endless || (!sinks && holds[site] >= Hold::moved)) return std::nullopt;
    // Ties go by the colour, so that the same side gives way all along a border.
    cost += weights[static_cast<int>(holds[site])] * steps * (sinks ? sinking : spreading) + from[site];
  }
  return cost;
}

std::optional<WangId> Terrain::nearestTo(const WangId& id, const Holds& holds) const {
  std::optional<WangId> nearest;
  std::int64_t least = 0;
  for (const WangId& other : known_) {
    const auto cost = costOf(id, holds, other);
    if (!cost || (nearest && *cost >= least)) continue;
    nearest = other;
    least = *cost;
  }
  return nearest;
}

void Terrain::reserve(Gid gid) {
  const std::optional<WangId> id = idOf(gid);
  for (Gid bits = 0; id && bits < 8; ++bits) {
    const auto found = tiles_.find(keyOf(flippedId(*id, bits * flippedDiagonally)));
    if (found != tiles_.end()) found->second.remove(gid);
  }
}

}  // namespace gridloom::tiled
