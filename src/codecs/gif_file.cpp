#include "codecs/gif_file.hpp"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <new>
#include <utility>

namespace gridloom {
namespace {

/// An exception must not pass through C, so a failure is a count that falls short.
int collectGifBytes(GifFileType* gif, const GifByteType* bytes, int count) try {
  static_cast<std::string*>(gif->UserData)->append(reinterpret_cast<const char*>(bytes), count);
  return count;
} catch (const std::exception&) {
  return 0;
}

/// giflib writes to memory here, so only a lack of that makes it fail.
void checkGif(int result) {
  if (result == GIF_ERROR) throw std::bad_alloc();
}

/// `right` and `bottom` lie just outside it.
struct GifWindow {
  int left, top, right, bottom;
};

/// The least one outside of which two frames agree. It is never empty, since a frame cannot be.
GifWindow changedWindow(const std::uint8_t* now, const std::uint8_t* before, Size size) {
  GifWindow window{size.width, size.height, 0, 0};
  for (int y = 0; y < size.height; ++y, now += size.width, before += size.width) {
    if (std::memcmp(now, before, size.width) == 0) continue;
    window.top = std::min(window.top, y);
    window.bottom = y + 1;
    window.left = static_cast<int>(std::mismatch(now, now + window.left, before).first - now);
    int right = size.width;
    while (right > window.right && now[right - 1] == before[right - 1]) --right;
    window.right = right;
  }
  return window.bottom > 0 ? window : GifWindow{0, 0, 1, 1};
}

}  // namespace

GifEncoder::GifEncoder(Size size, std::span<const Color> palette, const std::string& comment)
    : size_(size),
      unchanged_(static_cast<std::uint8_t>(palette.size())),
      gif_(EGifOpen(&bytes_, collectGifBytes, nullptr), [](GifFileType* gif) { return EGifCloseFile(gif, nullptr); }) {
  if (!gif_) throw std::bad_alloc();
  std::array<GifColorType, 256> colors{};
  std::ranges::transform(palette, colors.begin(), [](Color it) { return GifColorType{it.red, it.green, it.blue}; });
  const int bits = static_cast<int>(std::bit_width(unchanged_));
  const ColorMapObject table{.ColorCount = 1 << bits, .BitsPerPixel = bits, .Colors = colors.data()};
  EGifSetGifVersion(gif_.get(), /*gif89=*/true);
  checkGif(EGifPutScreenDesc(gif_.get(), size.width, size.height, /*GifColorRes=*/8, /*GifBackGround=*/0, &table));
  checkGif(EGifPutExtensionLeader(gif_.get(), APPLICATION_EXT_FUNC_CODE));
  for (const std::string_view block : {std::string_view("NETSCAPE2.0"), {"\1\0\0", 3}}) {  // It loops without end.
    checkGif(EGifPutExtensionBlock(gif_.get(), static_cast<int>(block.size()), block.data()));
  }
  checkGif(EGifPutExtensionTrailer(gif_.get()));
  checkGif(EGifPutComment(gif_.get(), comment.c_str()));
}

std::string GifEncoder::add(std::vector<std::uint8_t> pixels, int centiseconds) {
  const bool first = previous_.empty();
  if (first) previous_.assign(pixels.size(), unchanged_);
  const GraphicsControlBlock control{.DisposalMode = DISPOSE_DO_NOT,
                                     .DelayTime = centiseconds,
                                     .TransparentColor = first ? NO_TRANSPARENT_COLOR : unchanged_};
  std::array<GifByteType, 4> extension{};
  EGifGCBToExtension(&control, extension.data());
  checkGif(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
  const auto [left, top, right, bottom] = changedWindow(pixels.data(), previous_.data(), size_);
  const int width = right - left;
  checkGif(EGifPutImageDesc(gif_.get(), left, top, width, bottom - top, /*GifInterlace=*/false, nullptr));
  for (std::size_t y = top; std::cmp_less(y, bottom); ++y) {
    const std::uint8_t* row = &pixels[left + size_.width * y];
    std::uint8_t* line = &previous_[left + size_.width * y];
    std::transform(row, row + width, line, line,
                   [same = unchanged_](std::uint8_t now, std::uint8_t before) { return now == before ? same : now; });
    checkGif(EGifPutLine(gif_.get(), line, width));
  }
  previous_ = std::move(pixels);
  return std::exchange(bytes_, {});
}

std::string GifEncoder::finish() {
  gif_.reset();
  return std::exchange(bytes_, {});
}

}  // namespace gridloom
