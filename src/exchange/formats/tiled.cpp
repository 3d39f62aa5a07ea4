#include "exchange/formats/tiled.hpp"

#include <algorithm>

#include "core/files.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "exchange/formats/tiled/conversion.hpp"
#include "exchange/formats/tiled/syntax.hpp"

namespace gridloom {
namespace {

const Tileset& tilesetOf(const SaveOptions& options) {
  static const Tileset plain;
  return options.tileset ? *options.tileset : plain;
}

std::string mapObjection(Size /*size*/, const SaveOptions& options) {
  if (options.scale <= limits::mapScale) return "";
  return "a map's scale is at most " + std::to_string(limits::mapScale) + ", not " + std::to_string(options.scale);
}

template <std::string (*write)(const tiled::Map&)>
FileWithImage encodeMap(const Level& level, const SaveOptions& options, const std::string& imageName) {
  const FittedTileset tileset(tilesetOf(options), level.legend, options.scale);
  return {write(tiled::mapOf(level, tileset, tilesetOf(options).name, imageName)), tiled::sheetPng(tileset)};
}

/// Reads a tileset that Tiled has moved out of the map, and counts its bytes against those that are left.
void embedSheet(tiled::Sheet& sheet, const LevelFile& map, std::size_t& bytesLeft) try {
  const std::filesystem::path path = map.path.parent_path() / sheet.source;
  std::optional<std::string> bytes = map.neighbors != nullptr ? readIfOrdinary(*map.neighbors, path) : std::nullopt;
  if (!bytes) throw Error("there is no such file");
  const LevelFile file{path, std::move(*bytes)};
  if (file.bytes.size() > bytesLeft) {
    throw Error("the map's tilesets are over the limit of " + std::to_string(limits::mapTilesetBytes >> 20) + " MB");
  }
  bytesLeft -= file.bytes.size();
  const std::string extension = lowercase(path.extension().string());
  const auto read = extension == ".tsj" || extension == ".json" ? tiled::readTsj : tiled::readTsx;
  const tiled::Gid firstGid = sheet.firstGid;
  sheet = read(sourceOf(file));
  sheet.firstGid = firstGid;
} catch (const Error& error) {
  throw Error("cannot use the tileset " + quote(sheet.source) + ": " + error.diagnostics().front().message);
}

template <tiled::Map (*read)(const tiled::SourcePtr&)>
Level decodeMap(const LevelFile& file) {
  tiled::Map map = read(sourceOf(file));
  std::ranges::stable_sort(map.sheets, {}, &tiled::Sheet::firstGid);
  std::size_t bytesLeft = limits::mapTilesetBytes;
  for (tiled::Sheet& sheet : map.sheets) {
    if (!sheet.source.empty()) embedSheet(sheet, file, bytesLeft);
  }
  return tiled::levelOf(map, file.legend);
}

}  // namespace

const Format tmxFormat{.extension = ".tmx", .objection = mapObjection, .encodeWithImage = encodeMap<tiled::writeTmx>};
const Format tmjFormat{.extension = ".tmj", .objection = mapObjection, .encodeWithImage = encodeMap<tiled::writeTmj>};

const LevelReader tmxReader{.extension = ".tmx", .decode = decodeMap<tiled::readTmx>};
const LevelReader tmjReader{.extension = ".tmj", .decode = decodeMap<tiled::readTmj>};

}  // namespace gridloom
