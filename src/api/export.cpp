#include "gridloom/export.hpp"

#include <algorithm>
#include <cmath>

#include "api/level_check.hpp"
#include "api/recording/frame_path.hpp"
#include "core/text.hpp"
#include "exchange/formats/format.hpp"
#include "exchange/formats/gif.hpp"
#include "exchange/formats/layer_files.hpp"
#include "exchange/formats/png.hpp"
#include "exchange/formats/txt.hpp"
#include "exchange/pictures/ansi.hpp"
#include "exchange/pictures/tileset.hpp"

namespace gridloom {

std::vector<FormatInfo> listFormats() {
  std::vector<FormatInfo> list;
  for (const Format* format : allFormats()) {
    list.push_back({.extension = format->extension,
                    .isPicture = format == &pngFormat || format == &gifFormat,
                    .hasImage = format->encodeFiles != nullptr,
                    .holdsLayer = holdsLayer(format->extension)});
  }
  return list;
}

FormatInfo formatOf(const std::filesystem::path& path) {
  const std::vector<FormatInfo> list = listFormats();
  const auto found = std::ranges::find(list, lowercase(path.extension().string()), &FormatInfo::extension);
  return found != list.end() ? *found : FormatInfo{};
}

std::vector<File> encode(const Level& level, const std::filesystem::path& path, const SaveOptions& options,
                         const Files& files) {
  checkLevel(level);
  const Format& format = formatFor(path, level.size, options);
  if (format.encodeFiles != nullptr) return format.encodeFiles(level, options, path, files);
  std::vector<File> one{{path}};
  one[0].bytes = format.encode(level, options);
  return one;
}

void save(const Level& level, const std::filesystem::path& path, const SaveOptions& options, Files& files) {
  std::vector<FileToWrite> toWrite;
  for (File& file : encode(level, path, options, files)) {
    toWrite.push_back({file.path, [bytes = std::move(file.bytes)](const ByteSink& sink) { sink(bytes); }});
  }
  files.writeAll(toWrite);
}

void saveLayer(const Level& level, std::vector<float> numbers, const std::filesystem::path& path, Files& files) {
  checkLevel(level);
  if (numbers.size() != level.cells.size() || !std::ranges::all_of(numbers, [](float x) { return std::isfinite(x); }))
    throw Error("a layer needs a finite number for each cell of the level", path.string());
  files.write(path, encodeLayer({level.size, std::move(numbers)}, level, path));
}

void checkSave(Size size, const std::filesystem::path& path, const SaveOptions& options, Files& files) {
  const std::filesystem::path first = framePath(path, 0, 1);
  const Format& format = formatFor(first, size, options);
  files.checkWritable(first);
  const bool drawsTiles = !options.tileset || !options.tileset->sheet;
  if (format.encodeFiles != nullptr && drawsTiles) files.checkWritable(imageBeside(first));
}

void checkSaveLayer(Size size, const std::filesystem::path& path, Files& files) {
  checkLayerFile(path, size);
  files.checkWritable(path);
}

std::string toText(const Level& level) {
  checkLevel(level);
  return encodeTxt(level);
}

std::string toAnsi(const Level& level, int columns, int rows) {
  checkLevel(level);
  return drawInTerminal(level, std::max(columns, 1), std::max(rows, 1));
}

}  // namespace gridloom
