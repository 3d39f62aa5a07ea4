#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <tuple>
#include <variant>
#include <vector>

#include "gridloom/size.hpp"

namespace gridloom {

struct Color {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;

  bool operator==(const Color&) const = default;
};

/// What one cell value stands for.
struct LegendEntry {
  std::string symbol;  ///< One character, in UTF-8.
  Color color;
  std::string name;
  bool solid = false;  ///< Whether it blocks a player.

  bool operator==(const LegendEntry&) const = default;
};

struct Property;
using Properties = std::map<std::string, Property>;

/// A piece of data, shaped as in JSON.
struct Property {
  std::variant<bool, double, std::string, std::vector<Property>, Properties> value;

  bool operator==(const Property&) const = default;
};

/// A thing that stands in a level.
struct Entity {
  std::string type;
  int x = 0;
  int y = 0;
  int z = 0;
  int width = 0;  ///< Both are 0 unless it covers an area, whose corner is then at x, y.
  int height = 0;
  Properties properties;
  /// Which object of Level::source it was read from, counted from 1, or 0 for a new one. Comparisons ignore it.
  std::uint32_t object = 0;

  bool operator==(const Entity& other) const {
    return std::tie(type, x, y, z, width, height, properties) ==
           std::tie(other.type, other.x, other.y, other.z, other.width, other.height, other.properties);
  }
};

struct SourceMap;

/// A grid, with what is needed to draw it and to make it again.
struct Level {
  std::string model;
  std::int32_t seed = 0;
  Properties params;
  Size size;
  std::vector<LegendEntry> legend;
  std::vector<std::uint8_t> cells;  ///< Indices into the legend: x fastest, then y, then z.
  std::vector<Entity> entities;
  /// What the model says of the level. Also `start_size` if that is not `size`, and `steps` if a limit ended the run.
  Properties meta;
  /// The Tiled map that the level, or the start of its run, was read from. Saving a map then gives that one, changed
  /// where the cells and entities differ from it.
  std::shared_ptr<const SourceMap> source;

  /// The position must lie inside the grid.
  [[nodiscard]] std::uint8_t at(int x, int y, int z = 0) const {
    return cells[x + size.width * (y + std::int64_t{size.height} * z)];
  }
};

}  // namespace gridloom
