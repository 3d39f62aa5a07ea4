#include "gridloom/import.hpp"

#include "core/files.hpp"
#include "exchange/formats/level_builder.hpp"
#include "exchange/formats/level_reader.hpp"
#include "gridloom/error.hpp"

namespace gridloom {

Level loadLevel(const std::filesystem::path& path, std::span<const LegendEntry> legend, const Files& files) {
  if (legend.size() > mostLevelValues)
    throw Error("a legend has at most " + std::to_string(mostLevelValues) + " values");
  const LevelReader& reader = readerFor(path);
  try {
    return reader.decode({path, readRequired(files, path), legend, &files});
  } catch (const Error& error) {
    std::vector<Diagnostic> diagnostics = error.diagnostics();
    for (Diagnostic& diagnostic : diagnostics) {
      if (diagnostic.file.empty()) diagnostic.file = path.string();
    }
    throw Error(std::move(diagnostics));
  }
}

}  // namespace gridloom
