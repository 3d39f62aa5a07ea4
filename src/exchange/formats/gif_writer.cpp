#include <algorithm>
#include <utility>

#include "core/text.hpp"
#include "exchange/formats/gif.hpp"
#include "exchange/formats/provenance.hpp"
#include "exchange/formats/tiled/map_picture.hpp"
#include "exchange/pictures/draw.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

std::string sideObjection(double width, double height) {
  if (std::max(width, height) <= UINT16_MAX) return "";
  return "a .gif has at most 65535 pixels a side, and this one would have " + formatReal(std::max(width, height));
}

Size checkedGifSize(const Picture& picture) {
  if (const std::string problem = sideObjection(picture.width, picture.height); !problem.empty()) throw Error(problem);
  return {picture.width, picture.height};
}

ColorTable closedTable(std::span<const Color> exact, std::span<const Color> others) {
  ColorTable table;
  table.addAll(exact);
  table.addAll(others);
  table.close();
  return table;
}

bool isIdentity(const std::vector<std::uint8_t>& indices) {
  return std::ranges::all_of(indices, [next = 0](std::uint8_t index) mutable { return index == next++; });
}

std::string gifObjection(Size size, const SaveOptions& options) {
  if (std::string problem = pictureObjection(size, options); !problem.empty()) return problem;
  const Extent extent = pictureExtent(size, options);
  return sideObjection(extent.width, extent.height);
}

std::string encodeGif(const Level& level, const SaveOptions& options) {
  std::string file;
  Picture picture = pictureOf(level, options);
  GifWriter writer([&](std::string_view bytes) { file += bytes; }, level, picture);
  writer.add(std::move(picture), 0);
  writer.finish();
  return file;
}

}  // namespace

GifWriter::GifWriter(ByteSink sink, const Level& level, const Picture& last, std::span<const Color> others)
    : sink_(std::move(sink)),
      table_(closedTable(last.palette, others)),
      encoder_(checkedGifSize(last), table_.colors(), provenanceJson(level)) {}

void GifWriter::add(Picture frame, int centiseconds) {
  const std::vector<std::uint8_t> indices = table_.addAll(frame.palette);
  if (!isIdentity(indices)) {
    for (std::uint8_t& pixel : frame.pixels) pixel = indices[pixel];
  }
  sink_(encoder_.add(std::move(frame.pixels), centiseconds));
}

void GifWriter::finish() { sink_(encoder_.finish()); }

const Format gifFormat{.extension = ".gif", .objection = gifObjection, .encode = encodeGif};

}  // namespace gridloom
