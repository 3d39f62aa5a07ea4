#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "gridloom/error.hpp"
#include "gridloom/files.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

class Tileset;

struct SaveOptions {
  /// Pixels per cell in pictures. 0 picks a scale that suits the grid.
  int scale = 0;
  /// The art that pictures and Tiled maps of a flat grid are made of. By default a cell is a square of its colour.
  std::shared_ptr<const Tileset> tileset;
  /// The art for a value, by its symbol or name, or for a type of entity: --art. With a tileset of Tiled's it is a
  /// terrain colour, a class or the id of a tile, as docs/tiled.md tells. By default names are matched, in any letter
  /// case. A level that was read from a map also has the table that it was read with.
  std::map<std::string, std::string> art;
  /// Whether a map takes in the tilesets that have files of their own. By default only a new .tmj does.
  std::optional<bool> embed;
  /// Is told of what could not be drawn or kept.
  std::function<void(const Diagnostic&)> onWarning;
};

/// A kind of file that a level can be saved as.
struct FormatInfo {
  std::string_view extension;  ///< Such as ".png".
  bool isPicture = false;      ///< Whether it is made of pixels, and so can show a film's panel.
  bool hasImage = false;       ///< Whether an image may go beside the file, as NAME.tiles.png.
  bool holdsLayer = false;     ///< Whether saveLayer() knows it.
};

/// .png, .gif (a still), .txt, .vox, .json, .csv, .svg, .glb, .tmx and .tmj.
std::vector<FormatInfo> listFormats();
/// The one that the extension names, in either case. If none does, its members are empty or false.
FormatInfo formatOf(const std::filesystem::path& path);

/// The level as the file of that name, in the format that its extension names, followed by any images that go beside
/// it. `files` only resolves paths, so that a map can name its tilesets from where it will lie. Throws Error.
std::vector<File> encode(const Level& level, const std::filesystem::path& path, const SaveOptions& options = {},
                         const Files& files = *diskFiles());

/// Writes what encode() gives, whole or not at all. Throws Error.
void save(const Level& level, const std::filesystem::path& path, const SaveOptions& options = {},
          Files& files = *diskFiles());

/// Writes the numbers of Run::layer() as a 16-bit .png, as .csv, or as the heights of a .glb terrain in the level's
/// colours. Throws Error.
void saveLayer(const Level& level, std::vector<float> numbers, const std::filesystem::path& path,
               Files& files = *diskFiles());

/// These throw the Error that saving or recording a level of this size, or saving its layer, is bound to end in.
void checkSave(Size size, const std::filesystem::path& path, const SaveOptions& options = {},
               Files& files = *diskFiles());
void checkSaveLayer(Size size, const std::filesystem::path& path, Files& files = *diskFiles());

/// A line of symbols per row, and an empty line between two layers.
std::string toText(const Level& level);

/// Coloured half blocks for a terminal, shrunk to fit that many characters. A 3D grid is seen from above.
std::string toAnsi(const Level& level, int columns, int rows);

}  // namespace gridloom
