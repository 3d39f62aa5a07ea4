#include "gridloom/tileset.hpp"

#include "exchange/pictures/tileset_reader.hpp"
#include "host/files.hpp"
#include "language/loading/named_file.hpp"

namespace gridloom {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view builtInFolder = "samples/art/";

Tileset read(const fs::path& pathOrName, Reporter& reporter) {
  const ResourceFile file = fileOrBuiltIn(pathOrName, builtInFolder, "tileset");
  const auto beside = [&](const std::string& image) {
    return isReadable(pathOrName) ? readFile(pathOrName.parent_path() / image)
                                  : findBuiltIn(std::string(builtInFolder) + image).value().bytes;
  };
  return readTileset(parseXml(file.bytes, file.name), beside, reporter);
}

}  // namespace

std::shared_ptr<const Tileset> loadTileset(const fs::path& pathOrName, std::vector<Diagnostic>* warnings) {
  Reporter reporter;
  const auto tileset = std::make_shared<Tileset>();
  reporter.attempt([&] { *tileset = read(pathOrName, reporter); });
  tileset->name = pathOrName.stem().string();
  const std::vector<Diagnostic> found = reporter.finish();
  if (warnings != nullptr) warnings->insert(warnings->end(), found.begin(), found.end());
  return tileset;
}

}  // namespace gridloom
