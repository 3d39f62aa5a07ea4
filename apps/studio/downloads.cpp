#include "studio/downloads.hpp"

#include <algorithm>

#include "gridloom/record.hpp"

namespace gridloom::studio {

std::string thumbnailOf(const Model& model, RunOptions options) {
  constexpr double patience = 10;
  constexpr int side = 360;
  options.timeout = patience;
  const Level level = Run(model, std::move(options)).result();
  const auto scale = static_cast<int>(std::max<std::int64_t>(side / leastPictureSide(level.size), 1));
  return encode(level, "thumbnail.png", {.scale = scale}).front().bytes;
}

std::string downloadOf(const Session& session, std::optional<std::int64_t> turn, const std::string& name, bool image,
                       const SaveOptions& look, const Files& paths) {
  if (formatOf(name).extension == ".gif" && turn != 0) {
    MemoryFiles files;
    Film(Run(session.model(), session.optionsUpTo(turn))).save("film.gif", look, files);
    return files.read("film.gif").value();
  }
  std::vector<File> files = encode(session.levelAt(turn), name, look, paths);
  if (image && files.size() == 1) return {};
  return std::move((image ? files.back() : files.front()).bytes);
}

}  // namespace gridloom::studio
