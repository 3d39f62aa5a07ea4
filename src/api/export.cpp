#include "gridloom/export.hpp"

#include <algorithm>

#include "base/atomic_file.hpp"
#include "formats/format.hpp"
#include "formats/txt.hpp"
#include "gridloom/error.hpp"
#include "render/ansi.hpp"

namespace gridloom {
namespace {

/// A Level is a plain struct that a caller may have edited, and the writers trust it.
void checkLevel(const Level& level) {
  const Size size = level.size;
  const bool empty = std::min({size.width, size.height, size.depth}) < 1;
  const double volume = static_cast<double>(size.width) * size.height * size.depth;
  if (empty || volume != static_cast<double>(level.cells.size())) throw Error("the level's cells do not fit its size");
  std::uint8_t highest = 0;
  for (const std::uint8_t value : level.cells) highest = std::max(highest, value);
  if (highest >= level.legend.size()) throw Error("the level has a value that its legend lacks");
}

}  // namespace

void save(const Level& level, const std::filesystem::path& path, const SaveOptions& options) {
  checkLevel(level);
  const Format& format = formatFor(path, level.size, options);
  if (format.encodeWithImage == nullptr) return writeFile(path, format.encode(level, options));
  const std::filesystem::path image = imageBeside(path);
  const FileWithImage bytes = format.encodeWithImage(level, options, image.filename().string());
  writeFiles({{image, bytes.image}, {path, bytes.file}});
}

void checkSave(Size size, const std::filesystem::path& path, const SaveOptions& options) {
  const Format& format = formatFor(path, size, options);
  checkWritable(path);
  if (format.encodeWithImage != nullptr) checkWritable(imageBeside(path));
}

std::string toText(const Level& level) {
  checkLevel(level);
  return encodeTxt(level);
}

std::string toAnsi(const Level& level, int columns) {
  checkLevel(level);
  return drawInTerminal(level, std::max(columns, 1), level.size.height);
}

}  // namespace gridloom
