#include "studio/downloads.hpp"

#include <algorithm>

#include "exchange/formats/gif.hpp"
#include "exchange/formats/png.hpp"
#include "exchange/pictures/draw.hpp"
#include "gridloom/record.hpp"

namespace gridloom::studio {

std::string thumbnailOf(const Model& model, RunOptions options) {
  constexpr double patience = 10;
  constexpr int side = 360;
  options.timeout = patience;
  Run run(model, std::move(options));
  if (run.finish() == Status::failed) throw Error({run.failure()});
  const Level level = run.level();
  const Extent least = pictureExtent(level.size, {.scale = 1});
  const SaveOptions look{.scale =
                             static_cast<int>(std::max<std::int64_t>(side / std::max(least.width, least.height), 1))};
  return formatFor("thumbnail.png", level.size, look).encode(level, look);
}

std::string downloadOf(const Session& session, std::optional<std::int64_t> turn, const std::string& name, bool image) {
  const Level level = session.levelAt(turn);
  const Format& format = formatFor(name, level.size, {});
  if (&format == &gifFormat && turn != 0) {
    MemoryFiles files;
    record(session.model(), session.optionsUpTo(turn), name, {}, {}, files);
    return files.read(name).value();
  }
  if (format.encodeWithImage == nullptr) return format.encode(level, {});
  FileWithImage both = format.encodeWithImage(level, {}, imageBeside(name).filename().string());
  return std::move(image ? both.image : both.file);
}

}  // namespace gridloom::studio
