#include "gridloom/import.hpp"

#include "api/timed_loading.hpp"
#include "core/files.hpp"
#include "exchange/formats/level_builder.hpp"
#include "exchange/formats/level_reader.hpp"
#include "gridloom/error.hpp"

namespace gridloom {

Level loadLevel(const std::filesystem::path& path, std::span<const LegendEntry> legend, const Files& files,
                const ImportOptions& options) {
  if (legend.size() > mostLevelValues)
    throw Error("a legend has at most " + std::to_string(mostLevelValues) + " values");
  const LevelReader& reader = readerFor(path);
  return loadInTime(options, path.string(), [&](const Deadline& deadline) {
    return decodeLevel(reader, {path, readRequired(files, path), legend, &files, options, deadline});
  });
}

}  // namespace gridloom
