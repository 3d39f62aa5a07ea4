#include "gridloom/import.hpp"

#include "api/timed_loading.hpp"
#include "core/files.hpp"
#include "exchange/formats/level_builder.hpp"
#include "exchange/formats/level_reader.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

Level decodeLevel(const LevelReader& reader, const LevelFile& file) try {
  Level level = reader.decode(file);
  file.deadline.check();
  const Size asked = file.options.size.value_or(level.size);
  if (level.size == asked) return level;
  throw Error("its grid is " + formatSize(level.size) + ", but --size asks for " + formatSize(asked));
} catch (const Error& error) {
  std::vector<Diagnostic> diagnostics = error.diagnostics();
  for (Diagnostic& diagnostic : diagnostics) {
    if (diagnostic.file.empty()) diagnostic.file = file.path.string();
  }
  throw Error(std::move(diagnostics));
}

}  // namespace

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
