#include "lang/includes.hpp"

#include <algorithm>
#include <iterator>
#include <set>
#include <system_error>
#include <utility>

#include "base/built_in.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "lang/reader.hpp"

namespace gridloom {
namespace {

namespace fs = std::filesystem;

struct IncludedFile {
  fs::path path;  ///< Empty if it is built in.
  Element root;

  [[nodiscard]] const std::string& name() const { return root.location.source->name; }
};

/// Two paths to one file have the same identity.
std::string identityOf(const fs::path& path, const std::string& name) {
  std::error_code unreadable;
  return path.empty() ? name : fs::weakly_canonical(path, unreadable).string();
}

bool holdsProgram(const Element& root) {
  const auto declaresGrid = [](const Element& element) {
    return element.name != "union" && element.find("values") != nullptr;
  };
  return declaresGrid(root) || std::ranges::any_of(root.children, declaresGrid);
}

std::vector<std::string> builtInGrammars() {
  std::vector<std::string> names;
  for (const BuiltInFile& file : builtInFiles()) {
    if (file.path.starts_with("grammars/")) names.push_back(fs::path(file.path).filename().string());
  }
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
    IncludedFile file = find(reader, from);
    const std::string identity = identityOf(file.path, file.name());
    if (finished_.contains(identity)) return {};
    std::string cycle;
    for (auto open = std::ranges::find(open_, identity, &OpenFile::identity); open != open_.end(); ++open) {
      cycle += quote(fs::path(open->name).filename().string()) + " includes ";
    }
    if (!cycle.empty()) throw reader.error("file", "the includes form a cycle: " + cycle + quote(reader.text("file")));
    spliceFile(file.root, file.path, depth);
    return file.root.name == "define" ? std::vector{std::move(file.root)} : std::move(file.root.children);
  }

  IncludedFile find(Reader& reader, const fs::path& from) const {
    const std::string name(reader.text("file"));
    if (auto file = sources_.fromHost("grammars/" + name)) return {{}, parseXml(file->bytes, std::move(file->name))};
    std::optional<ResourceFile> grammar = findBuiltIn("grammars/" + name);
    std::vector<fs::path> places;
    if (!from.empty()) places.push_back(from.parent_path() / name);
    // A built-in grammar is never changed by what lies beside the model.
    if (!from.empty() || open_.size() == 1) {
      for (const fs::path& folder : sources_.folders) places.push_back(folder / "grammars" / name);
    }
    for (const fs::path& path : places) {
      const std::optional<ResourceFile> file = sources_.fromDisk(path);
      if (!file) continue;
      Element root = parseXml(file->bytes, file->name);
      // A model may well be named after the grammar that it and its neighbours use.
      if (!grammar || !holdsProgram(root)) return {path, std::move(root)};
    }
    if (grammar) return {{}, parseXml(grammar->bytes, std::move(grammar->name))};
    throw reader.error("file", "there is no " + quote(name) + " beside this file or among the grammars" +
                                   didYouMean(name, builtInGrammars()));
  }

  const ResourceSources& sources_;
  Reporter& reporter_;
  std::vector<OpenFile> open_;
  std::set<std::string> finished_;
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
