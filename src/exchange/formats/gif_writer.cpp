#include <cgif.h>

#include <algorithm>
#include <new>
#include <utility>

#include "core/text.hpp"
#include "exchange/formats/gif.hpp"
#include "exchange/formats/provenance.hpp"
#include "exchange/pictures/draw.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

std::string sideObjection(double width, double height) {
  if (std::max(width, height) <= UINT16_MAX) return "";
  return "a .gif has at most 65535 pixels a side, and this one would have " + formatReal(std::max(width, height));
}

std::string commentBlock(std::string_view text) {
  constexpr std::size_t longestPiece = 255;
  std::string block = "\x21\xFE";
  for (std::size_t at = 0; at < text.size(); at += longestPiece) {
    const std::string_view piece = text.substr(at, longestPiece);
    block.append(1, static_cast<char>(piece.size())).append(piece);
  }
  return block + '\0';
}

bool isIdentity(const std::vector<std::uint8_t>& indices) {
  return std::ranges::all_of(indices, [next = 0](std::uint8_t index) mutable { return index == next++; });
}

/// cgif crashes where malloc() fails, so this throws std::bad_alloc first if what a frame may take is not to be had.
void checkRoomForCgif(std::size_t pixels) {
  constexpr std::size_t bytesPerPixel = 7;  // Two copies of the frame, its codes, and two copies of those as bytes.
  constexpr std::size_t dictionary = std::size_t{4} << 20;
  ::operator delete(::operator new(bytesPerPixel* pixels + dictionary));
}

std::string gifObjection(Size size, const SaveOptions& options) {
  if (std::string problem = pictureObjection(size, options); !problem.empty()) return problem;
  const Extent extent = pictureExtent(size, options);
  return sideObjection(extent.width, extent.height);
}

std::string encodeGif(const Level& level, const SaveOptions& options) {
  std::string file;
  Picture picture = drawLevel(level, options);
  GifWriter writer([&](std::string_view bytes) { file += bytes; }, level, picture);
  writer.add(std::move(picture), 0);
  writer.finish();
  return file;
}

}  // namespace

GifWriter::GifWriter(ByteSink sink, const Level& level, const Picture& last, std::span<const Color> others)
    : sink_(std::move(sink)) {
  if (const std::string problem = sideObjection(last.width, last.height); !problem.empty()) throw Error(problem);
  table_.addAll(last.palette);
  table_.addAll(others);
  table_.close();
  std::string palette = channelsOf(table_.colors()).append(3, '\0');  // One more entry stands for "unchanged".
  const std::string comment = commentBlock(provenanceJson(level));
  CGIF_Config config{.pGlobalPalette = reinterpret_cast<std::uint8_t*>(palette.data()),
                     .attrFlags = CGIF_ATTR_IS_ANIMATED,
                     .width = static_cast<std::uint16_t>(last.width),
                     .height = static_cast<std::uint16_t>(last.height),
                     .numGlobalPaletteEntries = static_cast<std::uint16_t>(palette.size() / 3),
                     .numLoops = CGIF_INFINITE_LOOP,
                     .pWriteFn = write,
                     .pContext = this};
  gif_ = cgif_newgif(&config);
  check(gif_ != nullptr);
  // cgif knows no comments, but it has written just the header by now. A failure shows with the first frame.
  write(this, reinterpret_cast<const std::uint8_t*>(comment.data()), comment.size());
}

GifWriter::~GifWriter() {
  if (gif_ != nullptr) cgif_close(gif_);
}

void GifWriter::add(Picture frame, int centiseconds) {
  const std::vector<std::uint8_t> indices = table_.addAll(frame.palette);
  if (!isIdentity(indices)) {
    for (std::uint8_t& pixel : frame.pixels) pixel = indices[pixel];
  }
  CGIF_FrameConfig config{.pImageData = frame.pixels.data(),
                          .genFlags = CGIF_FRAME_GEN_USE_DIFF_WINDOW,
                          .delay = static_cast<std::uint16_t>(centiseconds)};
  if (!previous_.empty()) {
    // cgif could do this too, but slowly, and with an index that may lie beyond the palette.
    const auto same = static_cast<std::uint8_t>(table_.colors().size());
    std::ranges::transform(frame.pixels, previous_, previous_.begin(),
                           [same](std::uint8_t now, std::uint8_t before) { return now == before ? same : now; });
    config.pImageData = previous_.data();
    config.attrFlags = CGIF_FRAME_ATTR_HAS_SET_TRANS;
    config.transIndex = same;
  }
  checkRoomForCgif(frame.pixels.size());
  check(cgif_addframe(gif_, &config) == CGIF_OK);
  previous_ = std::move(frame.pixels);
}

void GifWriter::finish() {
  checkRoomForCgif(previous_.size());
  check(cgif_close(std::exchange(gif_, nullptr)) == CGIF_OK);
}

int GifWriter::write(void* writer, const std::uint8_t* bytes, std::size_t count) noexcept {
  auto& self = *static_cast<GifWriter*>(writer);
  // An exception must not pass through C.
  try {
    if (!self.sinkError_) self.sink_({reinterpret_cast<const char*>(bytes), count});
  } catch (...) {
    self.sinkError_ = std::current_exception();
  }
  return 0;
}

void GifWriter::check(bool succeeded) const {
  if (sinkError_) std::rethrow_exception(sinkError_);
  if (!succeeded) throw std::bad_alloc();
}

const Format gifFormat{.extension = ".gif", .objection = gifObjection, .encode = encodeGif};

}  // namespace gridloom
