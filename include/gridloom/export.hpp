#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "gridloom/level.hpp"

namespace gridloom {

class Tileset;

struct SaveOptions {
  /// Pixels per cell in pictures. 0 picks a scale that suits the grid.
  int scale = 0;
  /// The art that pictures and Tiled maps of a flat grid are made of. By default a cell is a square of its colour.
  std::shared_ptr<const Tileset> tileset;
};

/// Writes the level in the format that the extension names: .png, .gif (a still), .svg, .txt, .csv, .json, .tmx, .tmj,
/// .vox or .glb. A Tiled map gets its tileset's image beside it, as NAME.tiles.png. The file appears whole or not at
/// all, and missing folders are made. Throws Error.
void save(const Level& level, const std::filesystem::path& path, const SaveOptions& options = {});

/// Writes the numbers of Run::layer() as a 16-bit .png, as .csv, or as the heights of a .glb terrain in the level's
/// colours. Throws Error.
void saveLayer(const Level& level, std::vector<float> numbers, const std::filesystem::path& path);

/// A line of symbols per row, and an empty line between two layers.
std::string toText(const Level& level);

}  // namespace gridloom
