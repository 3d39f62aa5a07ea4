// Saving a film.
#include <algorithm>
#include <array>
#include <utility>

#include "api/recording/film.hpp"
#include "api/recording/frame_path.hpp"
#include "api/recording/panel.hpp"
#include "exchange/formats/gif.hpp"
#include "exchange/formats/png.hpp"
#include "exchange/pictures/draw.hpp"

namespace gridloom {

namespace fs = std::filesystem;

/// Draws the frames of a film on one canvas.
class Film::Impl::Camera {
 public:
  Camera(const Impl& film, const SaveOptions& options) : film_(film), options_(options) {
    const Extent extent = pictureExtent(film.result().size, options);
    if (const auto& outline = film.outline()) panel_.emplace(*outline, static_cast<int>(extent.height));
  }

  [[nodiscard]] Picture shoot(Level level, std::optional<std::size_t> activeNode = {}) const {
    Picture picture = drawLevel(fitted(std::move(level), film_.result()), options_);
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
  std::optional<Panel> panel_;
};

void Film::Impl::saveFrame(Frame frame, const fs::path& path, const SaveOptions& look, Files& files) const {
  const FormatInfo format = formatOf(path);
  if (outline_ && format.extension == pngFormat.extension) {
    files.write(path, encodePng(Camera(*this, look).shoot(std::move(frame.level), frame.activeNode), result_));
  } else {
    gridloom::save(format.isPicture ? fitted(std::move(frame.level), result_) : std::move(frame.level), path, look,
                   files);
  }
}

void Film::Impl::streamGif(const SaveOptions& look, const ByteSink& sink) const {
  const Camera camera(*this, look);
  GifWriter writer(sink, result_, camera.shoot(result_), camera.colors());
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
    saveFrame({.level = result_}, path, look, files);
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
