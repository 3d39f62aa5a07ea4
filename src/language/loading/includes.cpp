#include "language/loading/includes.hpp"

#include <algorithm>
#include <iterator>
#include <set>
#include <system_error>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/loading/reader.hpp"

namespace gridloom {
namespace {

namespace fs = std::filesystem;

struct IncludedFile {
  fs::path path;  ///< Empty if it is built in, or comes from LoadOptions::readResource.
  Element root;
};

bool holdsProgram(const Element& root) {
  const auto declaresGrid = [](const Element& element) {
    return element.name != "union" && element.find("values") != nullptr;
  };
  return declaresGrid(root) || std::ranges::any_of(root.children, declaresGrid);
}

int countElements(const Element& element) {
  int count = 1;
  for (const Element& child : element.children) count += countElements(child);
  return count;
}

std::vector<std::string> builtInGrammars() {
  std::vector<std::string> names = builtInNames("grammars/");
  for (std::string& name : names) name += ".xml";
  return names;
}

class Includer {
 public:
  Includer(const ResourceSources& sources, Reporter& reporter) : sources_(sources), reporter_(reporter) {}

  void spliceFile(Element& root, const fs::path& path, int depth) {
    const std::string& name = root.location.source->name;
    open_.push_back({identityOf(path, name), name});
    splice(root, path, depth);
    finished_.insert(open_.back().identity);
    open_.pop_back();
  }

 private:
  struct OpenFile {
    std::string identity;
    std::string name;
  };

  /// Two paths to one file have the same identity.
  [[nodiscard]] std::string identityOf(const fs::path& path, const std::string& name) const {
    return path.empty() ? name : sources_.files->resolve(path).string();
  }

  void splice(Element& parent, const fs::path& path, int depth) {
    std::vector<Element> children;
    for (Element& child : parent.children) {
      if (child.name != includeSpec().name) {
        splice(children.emplace_back(std::move(child)), path, depth + 1);
        continue;
      }
      reporter_.attempt([&] { std::ranges::move(contentsOf(child, path, depth + 1), std::back_inserter(children)); });
    }
    parent.children = std::move(children);
  }

  std::vector<Element> contentsOf(const Element& include, const fs::path& from, int depth) {
    if (depth > limits::nesting) {
      throw include.location.error("includes are nested deeper than the limit of " + std::to_string(limits::nesting));
    }
    Reader reader(include, includeSpec(), reporter_);
    std::optional<IncludedFile> found = find(reader, from);
    if (!found) return {};
    IncludedFile& file = *found;
    elements_ += countElements(file.root);
    bytes_ += file.root.location.source->text.size();
    if (elements_ > limits::expandedElements || bytes_ > limits::expandedBytes) {
      throw reader.error("file", "the includes are over the limit of " + std::to_string(limits::expandedElements) +
                                     " elements or " + std::to_string(limits::expandedBytes >> 20) + " MB");
    }
    const std::string identity = identityOf(file.path, file.root.location.source->name);
    std::string cycle;
    for (auto open = std::ranges::find(open_, identity, &OpenFile::identity); open != open_.end(); ++open) {
      cycle += quote(fs::path(open->name).filename().string()) + " includes ";
    }
    if (!cycle.empty()) throw reader.error("file", "the includes form a cycle: " + cycle + quote(reader.text("file")));
    spliceFile(file.root, file.path, depth);
    return file.root.name == "define" ? std::vector{std::move(file.root)} : std::move(file.root.children);
  }

  [[nodiscard]] std::optional<IncludedFile> parseIfNew(const fs::path& path, const ResourceFile& file) const {
    if (finished_.contains(identityOf(path, file.name))) return std::nullopt;
    return IncludedFile{path, parseXml(file.bytes, file.name)};
  }

  /// Nothing if the file is in already.
  std::optional<IncludedFile> find(Reader& reader, const fs::path& from) const {
    const std::string name(reader.text("file"));
    if (auto file = sources_.fromHost("grammars/" + name)) return parseIfNew({}, *file);
    const std::optional<ResourceFile> grammar = findBuiltIn("grammars/" + name);
    std::vector<fs::path> places;
    if (!from.empty()) places.push_back(from.parent_path() / name);
    // A built-in grammar is never changed by what lies beside the model.
    if (!from.empty() || open_.size() == 1) {
      for (const fs::path& folder : sources_.folders) places.push_back(folder / "grammars" / name);
    }
    for (const fs::path& path : places) {
      const std::optional<ResourceFile> file = sources_.fromFiles(path);
      if (!file) continue;
      std::optional<IncludedFile> parsed = parseIfNew(path, *file);
      // A model may well be named after the grammar that it and its neighbours use.
      if (!parsed || !grammar || !holdsProgram(parsed->root)) return parsed;
    }
    if (grammar) return parseIfNew({}, *grammar);
    std::string advice = sources_.adviceOnMissing(places);
    if (advice.empty()) advice = didYouMean(name, builtInGrammars());
    throw reader.error("file", "there is no " + quote(name) + " beside this file or among the grammars" + advice);
  }

  const ResourceSources& sources_;
  Reporter& reporter_;
  std::vector<OpenFile> open_;
  std::set<std::string> finished_;
  int elements_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace

const ElementSpec& includeSpec() {
  static const ElementSpec spec{"include",
                                "Stands for the contents of another file.",
                                {{.name = "file", .help = "a file beside this one, or a built-in grammar"}}};
  return spec;
}

void spliceIncludes(Element& document, const fs::path& file, const ResourceSources& sources, Reporter& reporter) {
  Includer(sources, reporter).spliceFile(document, file, 0);
}

}  // namespace gridloom
