#include "studio/workspace.hpp"

#include <algorithm>
#include <system_error>

#include "api/inspect.hpp"
#include "core/files.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "language/loading/resources.hpp"
#include "studio/request.hpp"

namespace gridloom::studio {
namespace {

namespace fs = std::filesystem;

/// The page asks for the stamp twice a second, so a huge folder is looked at only in part.
constexpr std::size_t mostFilesInFolder = 2000;

fs::path orCurrent(const fs::path& folder) { return folder.empty() ? "." : folder; }

std::vector<fs::path> filesIn(const fs::path& folder) {
  std::vector<fs::path> files;
  std::error_code unreadable;
  for (fs::directory_iterator entry(folder, unreadable);
       entry != fs::directory_iterator() && files.size() < mostFilesInFolder; entry.increment(unreadable)) {
    const std::string extension = lowercase(entry->path().extension().string());
    const bool wanted = extension == ".xml" || extension == ".png" || extension == ".vox";
    if (wanted && entry->is_regular_file(unreadable)) files.push_back(entry->path());
  }
  std::ranges::sort(files);
  return files;
}

/// JSON has no way to carry any other name to the page and back.
bool isUnicode(const std::string& name) { return decodeUtf8(name).find(U'\uFFFD') == std::u32string::npos; }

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

}  // namespace

bool isFileName(const std::string& name) { return lowercase(name).ends_with(".xml"); }

Workspace::Workspace(fs::path folder, fs::path resources)
    : folder_(std::move(folder)), resources_(std::move(resources)) {
  for (const fs::path& path : {folder_, resources_}) {
    std::error_code unreadable;
    if (!fs::is_directory(orCurrent(path), unreadable)) throw Error("there is no such folder", path.string());
  }
}

std::vector<fs::path> Workspace::readableFolders() const {
  return {orCurrent(folder_), resources_.empty() ? folder_ / ".." / "resources" : resources_};
}

fs::path Workspace::pathOf(const std::string& name) const {
  const auto isOdd = [](unsigned char byte) { return byte < ' ' || byte == '/' || byte == '\\'; };
  if (!isFileName(name) || name.starts_with('.') || std::ranges::any_of(name, isOdd)) {
    throw Refusal(Refusal::forbidden, quote(name) + " is not a plain file name that ends in .xml");
  }
  if (!isUnicode(name))
    throw Refusal(Refusal::forbidden, "the name " + quote(name) + " is not in UTF-8; rename the file");
  fs::path path = folder_ / name;
  // Writing would follow a link that leads nowhere, and make its target.
  std::error_code unreadable;
  const bool dangles = fs::is_symlink(path, unreadable) && !fs::exists(path, unreadable);
  if (dangles || !ResourceSources{.files = diskFiles(), .confinedTo = readableFolders()}.mayRead(path)) {
    throw Refusal(Refusal::forbidden, quote(name) + " is a link that leads out of the folder");
  }
  if (fs::exists(path, unreadable) && !fs::is_regular_file(path, unreadable)) {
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

std::string Workspace::stamp() const {
  std::string times;
  const auto note = [&](const fs::path& file) {
    std::error_code unreadable;
    times += file.string() + std::to_string(fs::last_write_time(file, unreadable).time_since_epoch().count());
  };
  for (const fs::path& folder : readableFolders()) {
    // Pictures beside the model are results, not resources.
    for (const fs::path& file : filesIn(folder)) {
      if (isFileName(file.string())) note(file);
    }
    for (const char* part : {"grammars", "rules", "samples", "tilesets", "universes"}) {
      std::ranges::for_each(filesIn(folder / part), note);
    }
  }
  return std::to_string(std::hash<std::string>()(times));
}

std::optional<std::string> Workspace::read(const std::string& name) const {
  if (!isFileName(name)) {
    const std::optional<ResourceFile> file = findBuiltIn("models/" + name + ".xml");
    return file ? std::optional(file->bytes) : std::nullopt;
  }
  const fs::path path = pathOf(name);
  std::error_code unreadable;
  return fs::exists(path, unreadable) ? std::optional(declaredAsUtf8(decodeTextFile(readRequired(*diskFiles(), path))))
                                      : std::nullopt;
}

void Workspace::write(const std::string& name, const std::string& text, const std::optional<std::string>& expected) {
  const std::scoped_lock lock(writing_);
  const fs::path path = pathOf(name);
  if (const std::optional<std::string> present = read(name); present && present != expected) {
    throw Refusal(Refusal::conflict, quote(name) + (expected ? " has changed on disk" : " exists already"));
  }
  diskFiles()->write(path, text);
}

Model Workspace::load(const std::string& name, const std::string& text, LoadOptions options) const {
  options.resources = resources_;
  options.confineTo = readableFolders();
  if (isFileName(name)) options.files = diskFiles();
  return Model::parse(text, sourceName(name), options);
}

std::string Workspace::sourceName(const std::string& name) const {
  return isFileName(name) ? pathOf(name).string() : name + ".xml";
}

}  // namespace gridloom::studio
