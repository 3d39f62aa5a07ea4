#include "exchange/formats/level_reader.hpp"

#include <array>
#include <vector>

#include "core/text.hpp"
#include "core/unicode.hpp"
#include "exchange/formats/csv.hpp"
#include "exchange/formats/level_json.hpp"
#include "exchange/formats/png.hpp"
#include "exchange/formats/tiled.hpp"
#include "exchange/formats/txt.hpp"
#include "exchange/formats/vox.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

constexpr std::array readers{
    &txtReader, &pngReader, &csvReader, &jsonReader, &voxReader, &tmxReader, &tmjReader,
};

}  // namespace

void LevelFile::warn(Diagnostic warning) const {
  warning.severity = Severity::warning;
  if (warning.file.empty()) warning.file = path.string();
  if (options.warnings != nullptr) options.warnings->push_back(std::move(warning));
}

const LevelReader& readerFor(const std::filesystem::path& path) {
  const std::string extension = lowercase(path.extension().string());
  std::vector<std::string> known;
  for (const LevelReader* reader : readers) {
    if (reader->extension == extension) return *reader;
    known.emplace_back(reader->extension);
  }
  throw Error("a level is read from a " + listed(known) + " file", path.string());
}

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

std::shared_ptr<const Source> sourceOf(const LevelFile& file) {
  return std::make_shared<const Source>(Source{file.path.string(), withLineFeeds(decodeTextFile(file.bytes))});
}

}  // namespace gridloom
