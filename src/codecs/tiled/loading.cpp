#include <algorithm>
#include <set>

#include "codecs/reader_checks.hpp"
#include "codecs/tiled/document.hpp"
#include "codecs/tiled/layer_data.hpp"
#include "core/files.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"

namespace gridloom::tiled {

namespace fs = std::filesystem;

namespace {

/// Reads the files that one map or tileset names, within limits that they share.
class Loader {
 public:
  explicit Loader(const Files& files) : files_(files) {}

  Images imagesIn(const Tag& root, const fs::path& file, std::string_view owners) {
    Images images;
    forEachTag(root, [&](const Tag& owner) {
      if (!owner.name.starts_with(owners)) return;
      const std::string& name = owner.child("image")["source"];
      if (auto bytes = name.empty() ? nullptr : image(pathNamedIn(file, name))) images[name] = std::move(bytes);
    });
    return images;
  }

  Sheet sheetOf(Tag tag, const fs::path& file, bool embedded) {
    Images images = imagesIn(tag, file, "tile");
    return {std::move(tag), file, embedded, std::move(images)};
  }

  /// That of a <tileset> in a map or a template.
  Sheet sheetAt(const Tag& tag, const fs::path& file) {
    const auto external = [&](Tag root, const fs::path& path) { return sheetOf(std::move(root), path, false); };
    Sheet sheet =
        tag.has("source") ? named(sheets_, tag, "source", file, "tileset", external) : sheetOf(tag, file, true);
    sheet.firstGid = tag.whole("firstgid", 0, static_cast<int>(turnedByThird - sheet.span()));
    return sheet;
  }

  Document::Template templateOf(const Tag& object, const fs::path& file) {
    return named(templates_, object, "template", file, "template", [&](const Tag& root, const fs::path& path) {
      const Tag& sheet = root.child("tileset");
      return Document::Template{root.child("object"),
                                sheet.exists() ? std::optional(sheetAt(sheet, path)) : std::nullopt};
    });
  }

  /// A file that is read only once still takes work each time that it is named.
  void count(std::size_t bytes) {
    if ((textBytes_ += bytes) <= limits::mapTilesetBytes) return;
    throw Error("the map's tilesets and templates are over the limit of " +
                std::to_string(limits::mapTilesetBytes >> 20) + " MB");
  }

 private:
  std::optional<std::string> read(const fs::path& path) {
    if (auto bytes = readIfOrdinary(files_, path)) return bytes;
    // Maps are made on Windows and macOS too.
    const auto other = findAsOnWindows(files_, path);
    return other ? readIfOrdinary(files_, *other) : std::nullopt;
  }

  std::shared_ptr<const std::string> image(const fs::path& path) try {
    const auto [known, isNew] = images_.try_emplace(path);
    if (!isNew || imageBytes_ > limits::fileBytes) return known->second;
    if (auto bytes = read(path)) {
      imageBytes_ += bytes->size();
      known->second = std::make_shared<const std::string>(std::move(*bytes));
    }
    return known->second;
  } catch (const Error&) {
    return nullptr;
  }

  /// What is made of the file that an attribute names, which is read only once.
  template <class Made, class Make>
  Made named(std::map<fs::path, Made>& known, const Tag& tag, const char* attribute, const fs::path& file,
             const std::string& rootName, const Make& make) try {
    const fs::path path = pathNamedIn(file, tag[attribute]);
    if (const auto found = known.find(path); found != known.end()) return found->second;
    const std::optional<std::string> bytes = read(path);
    if (!bytes) throw Error("there is no such file");
    count(bytes->size());
    const auto source = std::make_shared<const Source>(Source{path.string(), decodeTextFile(*bytes)});
    return known.emplace(path, make(readTag(source, rootName), path)).first->second;
  } catch (const Error& error) {
    const Diagnostic& cause = error.diagnostics().front();
    throw tag.error("cannot use the " + rootName + " " + quote(tag[attribute]) +
                    (cause.line > 0 ? ", line " + std::to_string(cause.line) : "") + ": " + cause.message);
  }

  const Files& files_;
  std::map<fs::path, std::shared_ptr<const std::string>> images_;
  std::map<fs::path, Sheet> sheets_;
  std::map<fs::path, Document::Template> templates_;
  std::size_t imageBytes_ = 0;
  std::size_t textBytes_ = 0;
};

void checkSides(const Tag& map, const char* width, const char* height, const std::string& what) {
  for (const char* side : {width, height}) {
    withErrorsAt(map.place, [&] { wholeNumber(map.number(side), "a side of " + what, 1, limits::cells); });
  }
}

}  // namespace

Tag readTag(const SourcePtr& source, const std::string& rootName) {
  const std::string_view text = trim(source->text);
  const bool isJson = !text.starts_with('<') && (text.starts_with('{') || !source->name.ends_with('x'));
  Tag root = isJson ? readJson(source, rootName) : readXml(source);
  if (root.name != rootName) throw Error("it is not a Tiled " + rootName);
  return root;
}

Document loadDocument(const SourcePtr& source, const fs::path& path, const Files& files) {
  Document map{readTag(source, "map"), path};
  if (!map.root.flag("infinite")) checkSides(map.root, "width", "height", "the map");
  checkSides(map.root, "tilewidth", "tileheight", "a tile");
  decodeLayers(map.root);
  Loader loader(files);
  std::set<const Tag*> known;
  for (const Tag& tag : map.root.all("tileset")) {
    const Tag& whole = map.sheets.emplace_back(loader.sheetAt(tag, path)).tag();
    if (!known.insert(&whole).second) loader.count(whole.place.source->text.size());
  }
  std::ranges::stable_sort(map.sheets, {}, &Sheet::firstGid);
  map.images = loader.imagesIn(map.root, path, "imagelayer");
  for (const Layer& layer : map.layers()) {
    for (const Tag& object : layer.tag->all("object")) {
      const std::string& name = object["template"];
      if (!name.empty() && !map.templates.contains(name)) map.templates[name] = loader.templateOf(object, path);
    }
  }
  return map;
}

Sheet loadSheet(const SourcePtr& source, const fs::path& path, const Files& files) {
  return Loader(files).sheetOf(readTag(source, "tileset"), path, false);
}

}  // namespace gridloom::tiled
