// Saving a film.
#include <algorithm>
#include <array>
#include <utility>

#include "api/recording/film.hpp"
#include "api/recording/frame_path.hpp"
#include "api/recording/panel.hpp"
#include "exchange/formats/gif.hpp"
#include "exchange/formats/png.hpp"
#include "exchange/formats/tiled/map_picture.hpp"
#include "exchange/pictures/draw.hpp"

namespace gridloom {

namespace fs = std::filesystem;

/// Draws the frames of a film on one canvas.
class Film::Impl::Camera {
 public:
  Camera(const Impl& film, const SaveOptions& options) : film_(film), options_(options) {
    const Extent extent = pictureExtent(film.result().size, options);
    size_ = {static_cast<int>(extent.width), static_cast<int>(extent.height)};
    if (isDrawnAsMap(film.result(), options)) {
      const Picture last = pictureOf(film.result(), options);
      size_ = {last.width, last.height};
    }
    if (const auto& outline = film.outline()) panel_.emplace(*outline, size_.height);
  }

  [[nodiscard]] Picture shoot(Level level, std::optional<std::size_t> activeNode = {}, bool draft = true) const {
    Picture picture = pictureOf(fitted(std::move(level), film_.result()), options_, draft);
    // The size of a map's cells may depend on the values that a frame has.
    if (isDrawnAsMap(film_.result(), options_)) picture = stretched(std::move(picture), size_);
    if (!panel_) return picture;
    return sideBySide(picture, panel_->draw(activeNode));
  }

  /// The colours that frames before the last may need.
  [[nodiscard]] std::vector<Color> colors() const {
    std::vector<Color> colors;
    for (const Level& stage : film_.stages()) std::ranges::copy(shoot(stage).palette, std::back_inserter(colors));
    return colors;
  }

 private:
  const Impl& film_;
  const SaveOptions& options_;
  Size size_;
  std::optional<Panel> panel_;
};

void Film::Impl::saveFrame(Frame frame, const fs::path& path, const SaveOptions& look, Files& files) const {
  const FormatInfo format = formatOf(path);
  const bool draft = frame.index + 1 < frames();
  if ((outline_ || (draft && isDrawnAsMap(result_, look))) && format.extension == pngFormat.extension) {
    files.write(path, encodePng(Camera(*this, look).shoot(std::move(frame.level), frame.activeNode, draft), result_));
  } else {
    gridloom::save(format.isPicture ? fitted(std::move(frame.level), result_) : std::move(frame.level), path, look,
                   files);
  }
}

void Film::Impl::streamGif(const SaveOptions& look, const ByteSink& sink) const {
  const Camera camera(*this, look);
  GifWriter writer(sink, result_, camera.shoot(result_, {}, false), camera.colors());
  play([&](Frame frame) { writer.add(camera.shoot(std::move(frame.level), frame.activeNode), frame.centiseconds); });
  writer.finish();
}

void Film::Impl::save(const fs::path& path, const SaveOptions& look, Files& files) const {
  checkSave(result_.size, path, look, files);
  if (framePath(path, 0, 1) != path) {
    play([&](Frame frame) {
      const fs::path file = framePath(path, frame.index, frames());
      saveFrame(std::move(frame), file, look, files);
    });
  } else if (isAnimated(path)) {
    files.writeAll(std::array{FileToWrite{path, [&](const ByteSink& sink) { streamGif(look, sink); }}});
  } else {
    saveFrame({.index = frames() - 1, .level = result_}, path, look, files);
  }
}

void Film::save(const fs::path& path, const SaveOptions& look, Files& files) const { impl_->save(path, look, files); }

bool isAnimated(const fs::path& path) {
  return framePath(path, 0, 1) != path || formatOf(path).extension == gifFormat.extension;
}

void record(const Model& model, const RunOptions& run, const fs::path& path, const RecordOptions& options,
            const SaveOptions& look, Files& files) {
  Film(Run(model, run), options).save(path, look, files);
}

}  // namespace gridloom
