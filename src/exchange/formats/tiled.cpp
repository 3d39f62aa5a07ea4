#include "exchange/formats/tiled.hpp"

#include "core/limits.hpp"
#include "exchange/formats/tiled/from_level.hpp"
#include "exchange/formats/tiled/own_sheet.hpp"
#include "exchange/formats/tiled/source_map.hpp"

namespace gridloom {
namespace {

std::string mapObjection(Size /*size*/, const SaveOptions& options) {
  if (options.scale <= limits::mapScale) return "";
  return "a map's scale is at most " + std::to_string(limits::mapScale) + ", not " + std::to_string(options.scale);
}

template <std::string (*write)(const tiled::Tag&)>
std::vector<File> encodeMap(const Level& level, const SaveOptions& options, const std::filesystem::path& path,
                            const Files& files) {
  tiled::WrittenMap written = tiled::mapOf(level, options);
  tiled::Document& map = written.map;
  map.moveTo(path, files);
  std::vector<File> all{{path}};
  for (const tiled::Sheet& sheet : map.sheets) {
    // Phaser, for one, loads no tileset from another file.
    const bool embedsByDefault =
        write == tiled::writeJson && (!written.isEdited || sheet.firstGid == written.addedSheet);
    if (!sheet.isEmbedded() && options.embed.value_or(embedsByDefault)) map.embed(sheet, files);
    if (!sheet.isEmbedded() || !tiled::isOwnSheet(sheet) || sheet.images().empty()) continue;
    all.push_back({imageBeside(path, static_cast<int>(all.size())), *sheet.images().begin()->second});
    map.tagOf(sheet).ensure("image").set("source", all.back().path.filename().string());
  }
  all.front().bytes = write(map.root);
  return all;
}

Level decodeMap(const LevelFile& file) {
  static const MemoryFiles noFiles;
  return tiled::levelOf(
      tiled::loadDocument(sourceOf(file), file.path, file.neighbors != nullptr ? *file.neighbors : noFiles), file);
}

}  // namespace

const Format tmxFormat{.extension = ".tmx", .objection = mapObjection, .encodeFiles = encodeMap<tiled::writeXml>};
const Format tmjFormat{.extension = ".tmj", .objection = mapObjection, .encodeFiles = encodeMap<tiled::writeJson>};

const LevelReader tmxReader{.extension = ".tmx", .decode = decodeMap};
const LevelReader tmjReader{.extension = ".tmj", .decode = decodeMap};

}  // namespace gridloom
