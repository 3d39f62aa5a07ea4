#include "gridloom/tileset.hpp"

#include <system_error>

#include "base/built_in.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "lang/resources.hpp"
#include "lang/tileset_reader.hpp"

namespace gridloom {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view builtInFolder = "samples/skins/";

std::vector<std::string> builtInNames() {
  std::vector<std::string> names;
  for (const BuiltInFile& file : builtInFiles()) {
    if (file.path.starts_with(builtInFolder) && file.path.ends_with(".xml")) {
      names.push_back(fs::path(file.path).stem().string());
    }
  }
  return names;
}

Tileset read(const fs::path& pathOrName, Reporter& reporter) {
  std::error_code unreadable;
  if (fs::exists(pathOrName, unreadable) && !fs::is_directory(pathOrName, unreadable)) {
    const auto beside = [&](const std::string& image) { return readFile(pathOrName.parent_path() / image); };
    return readTileset(parseXml(readFile(pathOrName), pathOrName.string()), beside, reporter);
  }
  const auto builtIn = [](const std::string& name) { return findBuiltIn(std::string(builtInFolder) + name); };
  const auto file = builtIn(pathOrName.string() + ".xml");
  if (!file) {
    throw Error(
        "there is no such file, and no built-in tileset of that name; built in: " + listed(builtInNames(), "and"),
        pathOrName.string());
  }
  const auto beside = [&](const std::string& image) { return builtIn(image).value().bytes; };
  return readTileset(parseXml(file->bytes, file->name), beside, reporter);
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
