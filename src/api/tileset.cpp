#include "gridloom/tileset.hpp"

#include "codecs/tiled/document.hpp"
#include "core/files.hpp"
#include "core/text.hpp"
#include "exchange/pictures/tileset_reader.hpp"
#include "gridloom/export.hpp"
#include "language/loading/named_file.hpp"

namespace gridloom {
namespace {

namespace fs = std::filesystem;

/// Tiled's own XML starts with <tileset> too, but has the size of its tiles under other names.
bool isTileds(const fs::path& path, const std::string& text) {
  const std::string extension = lowercase(path.extension().string());
  if (extension == ".tsx" || extension == ".tsj" || extension == ".tmx" || trim(text).starts_with('{')) return true;
  return text.find("tilewidth=") < text.find('>', text.find("<tileset"));
}

/// A map stands for its first tileset, which is often embedded.
tiled::Sheet sheetIn(const tiled::SourcePtr& source, const fs::path& path, const Files& files) try {
  if (!formatOf(path).hasImage) return tiled::loadSheet(source, path, files);
  const tiled::Document map = tiled::loadDocument(source, path, files);
  if (map.sheets.empty()) throw Error("the map has no tileset");
  return map.sheets.front();
} catch (const Error& error) {
  Diagnostic cause = error.diagnostics().front();
  if (cause.file.empty()) cause.file = path.string();
  throw Error({cause});
}

void warnOfMissingImage(const tiled::Sheet& sheet, std::vector<Diagnostic>& warnings) {
  const tiled::Tag* missing = nullptr;
  tiled::forEachTag(sheet.tag(), [&](const tiled::Tag& tag) {
    if (missing == nullptr && tag.name == "image" && !sheet.images().contains(tag["source"])) missing = &tag;
  });
  if (missing == nullptr) return;
  warnings.push_back(
      missing->place.diagnostic(Severity::warning, "cannot read the image " + quote((*missing)["source"])));
}

Tileset tilesetOf(tiled::Sheet sheet) {
  if (sheet.tileSize().volume() == 0) throw sheet.tag().error("a tileset needs a 'tilewidth' and a 'tileheight'");
  // The least that a cell may be. In a collection, that depends on the tiles that are used.
  return {.tileSize = sheet.tag().child("image").exists() ? sheet.tileSize() : Size{1, 1}, .sheet = std::move(sheet)};
}

Tileset read(const Files& files, const fs::path& pathOrName, Reporter& reporter) {
  const ResourceFile file = fileOrBuiltIn(files, pathOrName, builtInArtFolder, "tileset");
  if (file.builtIn) return builtInTileset(pathOrName.string()).value_or(Tileset());
  const auto source = std::make_shared<const Source>(Source{file.name, decodeTextFile(file.bytes)});
  if (isTileds(pathOrName, source->text)) return tilesetOf(sheetIn(source, pathOrName, files));
  const auto beside = [&](const std::string& image) { return readRequired(files, pathOrName.parent_path() / image); };
  return readTileset(parseXml(file.bytes, file.name), beside, reporter);
}

}  // namespace

std::shared_ptr<const Tileset> loadTileset(const fs::path& pathOrName, std::vector<Diagnostic>* warnings,
                                           const Files& files) {
  Reporter reporter;
  const auto tileset = std::make_shared<Tileset>();
  reporter.attempt([&] { *tileset = read(files, pathOrName, reporter); });
  tileset->name = pathOrName.stem().string();
  std::vector<Diagnostic> found = reporter.finish();
  if (tileset->sheet) warnOfMissingImage(*tileset->sheet, found);
  if (warnings != nullptr) warnings->insert(warnings->end(), found.begin(), found.end());
  return tileset;
}

}  // namespace gridloom
