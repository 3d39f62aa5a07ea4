#include "gridloom/tileset.hpp"

#include "core/files.hpp"
#include "exchange/pictures/tileset_reader.hpp"
#include "language/loading/named_file.hpp"

namespace gridloom {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view builtInFolder = "samples/art/";

Tileset read(const Files& files, const fs::path& pathOrName, Reporter& reporter) {
  const ResourceFile file = fileOrBuiltIn(files, pathOrName, builtInFolder, "tileset");
  const auto beside = [&](const std::string& image) {
    return !file.builtIn ? readRequired(files, pathOrName.parent_path() / image)
                         : findBuiltIn(std::string(builtInFolder) + image).value().bytes;
  };
  return readTileset(parseXml(file.bytes, file.name), beside, reporter);
}

}  // namespace

std::shared_ptr<const Tileset> loadTileset(const fs::path& pathOrName, std::vector<Diagnostic>* warnings,
                                           const Files& files) {
  Reporter reporter;
  const auto tileset = std::make_shared<Tileset>();
  reporter.attempt([&] { *tileset = read(files, pathOrName, reporter); });
  tileset->name = pathOrName.stem().string();
  const std::vector<Diagnostic> found = reporter.finish();
  if (warnings != nullptr) warnings->insert(warnings->end(), found.begin(), found.end());
  return tileset;
}

}  // namespace gridloom
