#include <algorithm>

#include "exchange/formats/png.hpp"
#include "exchange/formats/provenance.hpp"
#include "exchange/formats/tiled/map_picture.hpp"
#include "exchange/pictures/draw.hpp"

namespace gridloom {
namespace {

/// With transparency only if it has some.
std::string encodeMapPicture(const ColorGrid& picture, const Level& level) {
  const bool opaque = std::ranges::all_of(picture.colors, [](std::uint32_t rgba) { return (rgba & 255) == 255; });
  std::string samples;
  samples.reserve(picture.colors.size() * 4);
  for (const std::uint32_t rgba : picture.colors) {
    for (int shift = 24; shift >= (opaque ? 8 : 0); shift -= 8) samples += static_cast<char>(rgba >> shift);
  }
  return pngFileOf({picture.size, opaque ? PngColors::rgb : PngColors::rgba}, std::as_bytes(std::span(samples)), {},
                   {{"Comment", provenanceJson(level)}});
}

std::string encode(const Level& level, const SaveOptions& options) {
  if (const auto picture = drawAsMap(level, options)) return encodeMapPicture(*picture, level);
  if (!usesTileset(level.size, options)) return encodePng(drawLevel(level, options), level);
  const Image image = drawWithTileset(level, options);
  return pngFileOf({{image.width, image.height}, PngColors::rgb}, std::as_bytes(std::span(image.pixels)), {},
                   {{"Comment", provenanceJson(level)}});
}

}  // namespace

std::string encodePng(const Picture& picture, const Level& level) {
  return pngFileOf({{picture.width, picture.height}, PngColors::indexed}, std::as_bytes(std::span(picture.pixels)),
                   picture.palette, {{"Comment", provenanceJson(level)}});
}

std::string encodePng(const Box<std::uint16_t>& greys, const std::string& range, const Level& level) {
  std::string samples;
  for (const std::uint16_t grey : greys.items) samples += {static_cast<char>(grey >> 8), static_cast<char>(grey)};
  return pngFileOf({{greys.size.width, greys.size.height * greys.size.depth}, PngColors::grey, 16},
                   std::as_bytes(std::span(samples)), {}, {{"Comment", provenanceJson(level)}, {"Range", range}});
}

const Format pngFormat{.extension = ".png", .objection = pictureObjection, .encode = encode};

}  // namespace gridloom
