#include "formats/format.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "base/atomic_file.hpp"
#include "base/text.hpp"
#include "formats/csv.hpp"
#include "formats/gif.hpp"
#include "formats/glb.hpp"
#include "formats/level_json.hpp"
#include "formats/png.hpp"
#include "formats/svg.hpp"
#include "formats/tiled.hpp"
#include "formats/txt.hpp"
#include "formats/vox.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

constexpr std::array formats{&pngFormat, &gifFormat, &txtFormat, &voxFormat, &jsonFormat,
                             &csvFormat, &svgFormat, &glbFormat, &tmxFormat, &tmjFormat};

std::string unknownExtension(const std::string& extension) {
  std::vector<std::string> known(formats.size());
  std::transform(formats.begin(), formats.end(), known.begin(), [](const Format* format) { return format->extension; });
  return (extension.empty() ? "the name has no extension" : "unknown extension " + quote(extension)) + "; use " +
         listed(known);
}

}  // namespace

std::span<const Format* const> allFormats() { return formats; }

const Format& formatFor(const std::filesystem::path& path, Size size, const SaveOptions& options) {
  const std::string extension = lowercase(path.extension().string());
  for (const Format* format : formats) {
    if (format->extension != extension) continue;
    const std::string objection = format->objection(size, options);
    if (!objection.empty()) throw Error(objection, path.string());
    return *format;
  }
  throw Error(unknownExtension(extension), path.string());
}

void checkSave(Size size, const std::filesystem::path& path, const SaveOptions& options) {
  const Format& format = formatFor(path, size, options);
  checkWritable(path);
  if (format.encodeWithImage != nullptr) checkWritable(imageBeside(path));
}

}  // namespace gridloom
