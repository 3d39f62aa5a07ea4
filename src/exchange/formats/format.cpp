#include "exchange/formats/format.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "core/text.hpp"
#include "exchange/formats/csv.hpp"
#include "exchange/formats/gif.hpp"
#include "exchange/formats/glb.hpp"
#include "exchange/formats/level_json.hpp"
#include "exchange/formats/png.hpp"
#include "exchange/formats/svg.hpp"
#include "exchange/formats/tiled.hpp"
#include "exchange/formats/txt.hpp"
#include "exchange/formats/vox.hpp"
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

}  // namespace gridloom
