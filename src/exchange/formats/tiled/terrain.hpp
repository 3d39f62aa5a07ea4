#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "codecs/tiled/sheet.hpp"

namespace gridloom::tiled {

/// Tiles that can stand for each other, with their chances.
class Variants {
 public:
  void add(Gid gid, double weight);
  /// Unless it is the last.
  void remove(Gid gid);
  /// `chance` is in [0, 1). If no tile has any weight, the first is taken.
  [[nodiscard]] Gid pick(double chance) const;

  std::vector<Gid> gids;

 private:
  std::vector<double> weights_;
  double total_ = 0;
};

/// How firmly a corner or an edge keeps its colour where a set has no tile for it. What is at least `moved` only gives
/// way towards the set's ground, and so the mending of a map comes to an end.
enum class Hold : std::uint8_t { unknown, loose, moved, painted, pinned };
using Holds = std::array<Hold, 8>;

/// A terrain set made ready for painting. Its colour 0 is the absence of terrain.
class Terrain {
 public:
  Terrain(const Sheet& sheet, const TerrainSet& set, bool hexagonal);

  std::string name;
  std::vector<std::string> colors;
  bool hasCorners = false;
  bool hasEdges = false;
  /// Whether it has tiles in which a terrain meets nothing.
  bool isOpen = false;

  [[nodiscard]] bool uses(int site) const { return site % 2 == 1 ? hasCorners : hasEdges; }
  /// Nothing for a tile of no terrain.
  [[nodiscard]] std::optional<WangId> idOf(Gid gid) const;
  /// The colour of a tile's cell: that of its top left corner in a set of corners, else the one that lies on top.
  [[nodiscard]] std::uint8_t colorOf(const WangId& id) const;
  /// Of two cells, the one whose colour the edge or the corner between them takes.
  [[nodiscard]] std::uint8_t lowerOf(std::uint8_t one, std::uint8_t other) const;
  /// Whether there is a chain of transitions between two colours.
  [[nodiscard]] bool leads(std::uint8_t from, std::uint8_t to) const { return distance(from, to) != endless; }

  /// Null if there is no such tile.
  [[nodiscard]] const Variants* tilesFor(const WangId& id) const;
  /// The most similar one for which there is a tile.
  [[nodiscard]] std::optional<WangId> nearestTo(const WangId& id, const Holds& holds) const;
  /// Keeps a tile that stands for something else out of the variants.
  void reserve(Gid gid);

 private:
  static constexpr int endless = 1000;

  [[nodiscard]] int distance(int from, int to) const { return distances_[from * colors.size() + to]; }
  [[nodiscard]] std::optional<std::int64_t> costOf(const WangId& from, const Holds& holds, const WangId& to) const;
  void addTiles(const Sheet& sheet, const TerrainSet& set, bool hexagonal);
  void measure(const TerrainSet& set);
  void chooseGrounds(const TerrainSet& set);

  std::unordered_map<Gid, WangId> ids_;
  std::unordered_map<std::uint64_t, Variants> tiles_;
  std::vector<WangId> known_;  ///< Those of tiles_, in an order that is the same on every platform.
  std::vector<int> distances_;
  std::vector<int> depths_;  ///< Of each colour, its distance from the ground that it leads to.
};

}  // namespace gridloom::tiled
