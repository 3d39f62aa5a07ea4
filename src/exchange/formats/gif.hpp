#pragma once

#include <exception>

#include "exchange/formats/format.hpp"
#include "exchange/pictures/picture.hpp"

struct st_gif;

namespace gridloom {

/// Streams a looping GIF that stores only what changes from frame to frame. Everything throws what the sink does.
class GifWriter {
 public:
  /// All frames have the size of `last`, whose colours are kept exact. `others` are added as far as there is room. The
  /// level's provenance becomes the comment.
  GifWriter(ByteSink sink, const Level& level, const Picture& last, std::span<const Color> others = {});
  GifWriter(const GifWriter&) = delete;
  GifWriter& operator=(const GifWriter&) = delete;
  ~GifWriter();

  void add(Picture frame, int centiseconds);
  void finish();

 private:
  static int write(void* writer, const std::uint8_t* bytes, std::size_t count) noexcept;
  void check(bool succeeded) const;

  ByteSink sink_;
  std::exception_ptr sinkError_;
  ColorTable table_;
  std::vector<std::uint8_t> previous_;  ///< The pixels of the frame before.
  st_gif* gif_ = nullptr;
};

/// The picture that a PNG would hold, as a single frame.
extern const Format gifFormat;

}  // namespace gridloom
