#include "gridloom/export.hpp"

#include <algorithm>
#include <cmath>

#include "api/level_check.hpp"
#include "exchange/formats/format.hpp"
#include "exchange/formats/layer_files.hpp"
#include "exchange/formats/txt.hpp"
#include "host/atomic_file.hpp"

namespace gridloom {

void save(const Level& level, const std::filesystem::path& path, const SaveOptions& options) {
  checkLevel(level);
  const Format& format = formatFor(path, level.size, options);
  if (format.encodeWithImage == nullptr) return writeFile(path, format.encode(level, options));
  const std::filesystem::path image = imageBeside(path);
  const FileWithImage bytes = format.encodeWithImage(level, options, image.filename().string());
  writeFiles({{image, bytes.image}, {path, bytes.file}});
}

void saveLayer(const Level& level, std::vector<float> numbers, const std::filesystem::path& path) {
  checkLevel(level);
  if (numbers.size() != level.cells.size() || !std::ranges::all_of(numbers, [](float x) { return std::isfinite(x); }))
    throw Error("a layer needs a finite number for each cell of the level", path.string());
  writeFile(path, encodeLayer({level.size, std::move(numbers)}, level, path));
}

std::string toText(const Level& level) {
  checkLevel(level);
  return encodeTxt(level);
}

}  // namespace gridloom
