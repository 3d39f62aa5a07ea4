#include "studio/workspace.hpp"

#include <algorithm>
#include <array>

#include "api/inspect.hpp"
#include "gridloom/text.hpp"
#include "studio/message.hpp"

namespace gridloom::studio {
namespace {

namespace fs = std::filesystem;

/// The page asks for the stamp twice a second, so a huge folder is looked at only in part.
constexpr std::size_t mostFilesInFolder = 2000;

constexpr std::array extensionsOfResources{".xml",  ".png", ".vox", ".txt", ".csv",
                                           ".json", ".tmx", ".tmj", ".tsx", ".tsj"};

fs::path orCurrent(const fs::path& folder) { return folder.empty() ? "." : folder; }

/// JSON has no way to carry any other name to the page and back. Node hands one over with U+FFFD in it already.
bool isUnicode(const std::string& name) { return printable(name).find("\uFFFD") == std::string::npos; }

/// The text is saved as UTF-8, so other programs would misread it if its XML declaration went on naming another
/// encoding.
std::string declaredAsUtf8(std::string text) {
  const std::string_view start = trim(text);
  if (!start.starts_with("<?xml ")) return text;
  const std::string_view declaration = start.substr(0, start.find('>'));
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return text;
  const std::string_view rest = declaration.substr(open + 1);
  const std::string_view encoding = rest.substr(0, rest.find(declaration[open]));
  if (encoding != rest && lowercase(encoding) != "utf-8")
    text.replace(encoding.data() - text.data(), encoding.size(), "UTF-8");
  return text;
}

bool isTilesetFile(const fs::path& path) {
  const std::string extension = lowercase(path.extension().string());
  return extension == ".tsx" || extension == ".tsj";
}

/// Keeps a tileset's images to the folders that a model may read.
class ConfinedFiles : public Files {
 public:
  explicit ConfinedFiles(LoadOptions bounds) : bounds_(std::move(bounds)) {}

  [[nodiscard]] std::optional<std::string> read(const fs::path& path) const override {
    if (!mayRead(bounds_, path)) throw Error(quote(path.string()) + " lies outside the studio's folder");
    return bounds_.files->read(path);
  }
  [[nodiscard]] bool isOrdinary(const fs::path& path) const override {
    return mayRead(bounds_, path) && bounds_.files->isOrdinary(path);
  }
  [[nodiscard]] fs::path resolve(const fs::path& path) const override { return bounds_.files->resolve(path); }

 private:
  LoadOptions bounds_;
};

}  // namespace

bool isFileName(const std::string& name) { return lowercase(name).ends_with(".xml"); }

Workspace::Workspace(std::shared_ptr<Files> files, fs::path folder, fs::path resources)
    : files_(std::move(files)), folder_(std::move(folder)), resources_(std::move(resources)) {
  for (const fs::path& path : {folder_, resources_}) {
    if (!path.empty() && !files_->list(path)) throw Error("there is no such folder", path.string());
  }
}

LoadOptions Workspace::confined(LoadOptions options) const {
  options.files = files_;
  options.resources = resources_;
  options.confineTo = {orCurrent(folder_), resources_.empty() ? folder_ / ".." / "resources" : resources_};
  return options;
}

std::uint64_t Workspace::versionOf(const fs::path& file) const {
  return std::hash<std::optional<std::string>>()(files_->read(file));
}

std::vector<fs::path> Workspace::filesIn(const fs::path& folder) const {
  std::vector<fs::path> found;
  for (const std::string& name : files_->list(folder).value_or(std::vector<std::string>())) {
    const std::string extension = lowercase(fs::path(name).extension().string());
    const bool wanted = std::ranges::count(extensionsOfResources, extension) > 0;
    if (wanted && files_->isOrdinary(folder / name)) found.push_back(folder / name);
    if (found.size() == mostFilesInFolder) break;
  }
  std::ranges::sort(found);
  return found;
}

fs::path Workspace::pathOf(const std::string& name) const {
  const auto isOdd = [](unsigned char byte) {
    // On Windows a colon names a drive, or a hidden part of another file.
    return byte < ' ' || byte == '/' || byte == '\\' || (byte == ':' && fs::path::preferred_separator == '\\');
  };
  if (!isFileName(name) || name.starts_with('.') || std::ranges::any_of(name, isOdd)) {
    throw Refusal(Refusal::forbidden, quote(name) + " is not a plain file name that ends in .xml");
  }
  if (!isUnicode(name))
    throw Refusal(Refusal::forbidden, "the name " + quote(name) + " is not in UTF-8; rename the file");
  fs::path path = folder_ / name;
  if (!mayRead(confined({}), path)) {
    throw Refusal(Refusal::forbidden, quote(name) + " is a link that leads out of the folder");
  }
  if (files_->isOrdinary(path)) return path;
  // It may be a link that leads nowhere, whose target writing would make. Some disks ignore letter case.
  for (const std::string& other : files_->list(folder_).value_or(std::vector<std::string>())) {
    if (lowercase(other) == lowercase(name) && !files_->isOrdinary(folder_ / other))
      throw Refusal(Refusal::forbidden, quote(name) + " is not an ordinary file");
  }
  return path;
}

std::vector<std::string> Workspace::fileNames() const {
  std::vector<std::string> names;
  for (const fs::path& file : filesIn(orCurrent(folder_))) {
    std::string name = file.filename().string();
    if (isFileName(name) && !name.starts_with('.') && isUnicode(name)) names.push_back(std::move(name));
  }
  return names;
}

std::vector<std::string> Workspace::tilesetNames() const {
  std::vector<std::string> names = builtInTilesets();
  for (const std::string part : {"", "tilesets/"}) {
    for (const fs::path& file : filesIn(part.empty() ? orCurrent(folder_) : folder_ / "tilesets")) {
      const std::string name = part + file.filename().string();
      if (isTilesetFile(file) && isUnicode(name)) names.push_back(name);
    }
  }
  return names;
}

std::shared_ptr<const Tileset> Workspace::tileset(const std::string& name) const {
  if (std::ranges::count(tilesetNames(), name) == 0)
    throw Refusal(Refusal::notFound, "there is no tileset " + quote(name));
  if (!isTilesetFile(name)) return loadTileset(name, nullptr, MemoryFiles());
  return loadTileset(folder_ / name, nullptr, ConfinedFiles(confined({})));
}

std::string Workspace::stamp() const {
  std::string versions;
  const auto note = [&](const fs::path& file) { versions += file.string() + std::to_string(versionOf(file)); };
  for (const fs::path& folder : confined({}).confineTo) {
    // Pictures beside the model are results, not resources.
    for (const fs::path& file : filesIn(folder)) {
      if (isFileName(file.string()) || isTilesetFile(file)) note(file);
    }
    for (const char* part : {"grammars", "rules", "samples", "tilesets", "universes"}) {
      std::ranges::for_each(filesIn(folder / part), note);
    }
  }
  return std::to_string(std::hash<std::string>()(versions));
}

std::optional<std::string> Workspace::read(const std::string& name) const {
  if (!isFileName(name)) return builtInSource(name);
  const std::optional<std::string> bytes = files_->read(pathOf(name));
  return bytes ? std::optional(declaredAsUtf8(decodeTextFile(*bytes))) : std::nullopt;
}

void Workspace::write(const std::string& name, const std::string& text, const std::optional<std::string>& expected) {
  const std::scoped_lock lock(writing_);
  const fs::path path = pathOf(name);
  if (const std::optional<std::string> present = read(name); present && present != expected) {
    throw Refusal(Refusal::conflict, quote(name) + (expected ? " has changed on disk" : " exists already"));
  }
  files_->write(path, text);
}

Model Workspace::load(const std::string& name, const std::string& text, LoadOptions options) const {
  const auto parse = isFileName(name) ? Model::parse : parseWithoutFolder;
  return parse(text, sourceName(name), confined(std::move(options)));
}

std::string Workspace::sourceName(const std::string& name) const {
  return isFileName(name) ? pathOf(name).string() : name + ".xml";
}

}  // namespace gridloom::studio
