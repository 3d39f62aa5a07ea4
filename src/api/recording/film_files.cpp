#include "api/recording/film_files.hpp"

#include <algorithm>
#include <utility>

#include "api/recording/panel.hpp"
#include "core/text.hpp"
#include "exchange/formats/format.hpp"
#include "exchange/formats/gif.hpp"
#include "exchange/formats/png.hpp"
#include "exchange/pictures/draw.hpp"
#include "host/atomic_file.hpp"

namespace gridloom {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view placeholder = "{frame}";

bool hasExtension(const fs::path& path, const Format& format) {
  return lowercase(path.extension().string()) == format.extension;
}

/// Draws the frames of a film on one canvas.
class Camera {
 public:
  Camera(const Film& film, const SaveOptions& options) : film_(film), options_(options) {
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
  const Film& film_;
  const SaveOptions& options_;
  std::optional<Panel> panel_;
};

void saveFrame(const Film& film, Frame frame, const fs::path& path, const SaveOptions& options) {
  if (film.outline() && hasExtension(path, pngFormat)) {
    writeFile(path, encodePng(Camera(film, options).shoot(std::move(frame.level), frame.activeNode), film.result()));
  } else {
    save(isPicture(path) ? fitted(std::move(frame.level), film.result()) : std::move(frame.level), path, options);
  }
}

}  // namespace

bool isAnimated(const fs::path& path) { return framePath(path, 0, 1) != path || hasExtension(path, gifFormat); }

bool isPicture(const fs::path& path) { return hasExtension(path, pngFormat) || hasExtension(path, gifFormat); }

fs::path framePath(const fs::path& path, std::int64_t frame, std::int64_t frames) {
  const std::size_t digits = std::max<std::size_t>(std::to_string(frames - 1).size(), 4);
  std::string number = std::to_string(frame);
  number.insert(0, digits - number.size(), '0');
  std::string name = path.string();
  for (std::size_t at = 0; (at = name.find(placeholder, at)) != std::string::npos;) {
    name.replace(at, placeholder.size(), number);
  }
  return name;
}

void streamGif(const Film& film, const SaveOptions& options, const ByteSink& sink) {
  const Camera camera(film, options);
  GifWriter writer(sink, film.result(), camera.shoot(film.result()), camera.colors());
  film.play(
      [&](Frame frame) { writer.add(camera.shoot(std::move(frame.level), frame.activeNode), frame.centiseconds); });
  writer.finish();
}

void saveFilm(const Film& film, const fs::path& path, const SaveOptions& options,
              const std::function<void(const fs::path&)>& onWritten) {
  checkSave(film.result().size, framePath(path, 0, 1), options);
  if (framePath(path, 0, 1) != path) {
    return film.play([&](Frame frame) {
      const fs::path file = framePath(path, frame.index, film.frames());
      saveFrame(film, std::move(frame), file, options);
      onWritten(file);
    });
  }
  if (hasExtension(path, gifFormat)) {
    streamFile(path, [&](const ByteSink& sink) { streamGif(film, options, sink); });
  } else {
    saveFrame(film, {.level = film.result()}, path, options);
  }
  onWritten(path);
}

void record(const Model& model, const RunOptions& run, const fs::path& path, const RecordOptions& options,
            const SaveOptions& look) {
  saveFilm(Film(model, run, options), path, look, [](const fs::path&) {});
}

}  // namespace gridloom
