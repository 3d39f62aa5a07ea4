#include "exchange/formats/layer_files.hpp"

#include <array>
#include <charconv>
#include <cmath>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "exchange/formats/glb.hpp"
#include "exchange/formats/png.hpp"
#include "exchange/meshes/terrain_mesh.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

/// The fewest digits that read back as the same float.
std::string floatText(float number) {
  std::array<char, 64> digits{};
  char* const start = digits.data();
  return {start, std::to_chars(start, start + digits.size(), number, std::chars_format::fixed).ptr};
}

std::string layerCsv(const Layer& layer, const Level& /*level*/) {
  std::string text;
  forEachPoint(layer.size, [&](Point at) {
    if (at.x == 0 && at.y == 0 && at.z > 0) text += '\n';
    text.append(floatText(layer[at])).push_back(at.x + 1 < layer.size.width ? ',' : '\n');
  });
  return text;
}

std::string layerPng(const Layer& layer, const Level& level) {
  auto [black, white] = std::ranges::minmax(layer.items);
  if (black >= 0 && white <= 1) std::tie(black, white) = std::pair(0.0F, 1.0F);
  const double scale = white > black ? UINT16_MAX / (double{white} - black) : 0;
  Box<std::uint16_t> greys{layer.size};
  for (const double number : layer.items)
    greys.items.push_back(static_cast<std::uint16_t>(std::lround((number - black) * scale)));
  return encodePng(greys, floatText(black) + " " + floatText(white), level);
}

std::string layerGlb(const Layer& layer, const Level& level) { return encodeGlb(terrainMesh(level, layer), level); }

struct LayerFormat {
  std::string_view extension;
  std::string (*encode)(const Layer&, const Level&);
};

const LayerFormat* findLayerFormat(std::string_view extension) {
  static constexpr auto all = std::to_array<LayerFormat>({{".png", layerPng}, {".csv", layerCsv}, {".glb", layerGlb}});
  const auto found = std::ranges::find(all, lowercase(extension), &LayerFormat::extension);
  return found != all.end() ? &*found : nullptr;
}

}  // namespace

bool holdsLayer(std::string_view extension) { return findLayerFormat(extension) != nullptr; }

void checkLayerFile(const std::filesystem::path& path, Size size) {
  const LayerFormat* format = findLayerFormat(path.extension().string());
  if (format == nullptr) throw Error("a layer is saved as .png, .csv or .glb", path.string());
  if (format->encode != layerGlb) return;
  if (!size.flat() || size.width < 2 || size.height < 2 || size.volume() > limits::terrainVertices) {
    throw Error("a terrain needs a flat grid of 2x2 to 2049x2049 cells, not " + formatSize(size), path.string());
  }
}

std::string encodeLayer(const Layer& layer, const Level& level, const std::filesystem::path& path) {
  checkLayerFile(path, layer.size);
  return findLayerFormat(path.extension().string())->encode(layer, level);
}

}  // namespace gridloom
