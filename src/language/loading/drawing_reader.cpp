#include "language/loading/drawing_reader.hpp"

#include <algorithm>
#include <array>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/loading/palette.hpp"
#include "language/loading/written_pattern.hpp"

namespace gridloom {
namespace {

constexpr std::array<std::string_view, 7> drawingExtensions{".png", ".vox", ".txt", ".csv", ".tmx", ".tmj", ".json"};

std::string extensionOf(const std::string& path) { return lowercase(std::filesystem::path(path).extension().string()); }

bool hasDrawingExtension(const std::string& path) {
  return std::ranges::count(drawingExtensions, extensionOf(path)) > 0;
}

std::optional<std::string> findDrawing(const Resources& resources, const std::string& name, const std::string& folder) {
  std::vector<std::string> paths{name, folder + name};
  if (!hasDrawingExtension(name)) {
    paths.clear();
    for (const std::string_view extension : drawingExtensions) paths.push_back((folder + name).append(extension));
  }
  const auto found = std::ranges::find_if(paths, [&](const auto& path) { return resources.find(path).has_value(); });
  return found != paths.end() ? std::optional(*found) : std::nullopt;
}

/// A name may have spaces, so each entry lasts until the next word with an equals sign.
std::map<std::string, std::string> readArt(Reader& reader) {
  std::map<std::string, std::string> art;
  std::string* name = nullptr;
  for (const std::string_view word : words(reader.text("art"))) {
    const std::size_t sign = word.find('=', 1);
    if (sign != std::string_view::npos) {
      name = &art[std::string(word.substr(0, sign))];
      name->append(name->empty() ? "" : ",").append(word.substr(sign + 1));
    } else if (name != nullptr) {
      name->append(" ").append(word);
    } else {
      throw reader.error("art", "'art' is a list of VALUE=NAME, such as \"W=Brick F=0..9\"");
    }
  }
  return art;
}

Drawing writtenDrawing(Reader& reader, std::string_view attribute, const Scope& scope, const DrawingUse& use) {
  const Box<Symbol> written = readWrittenPattern(reader, attribute, scope.size.flat());
  const auto checked = [&](Point at) {
    const Symbol& symbol = written[at];
    const bool maybeSet = use.unions || symbol.character == blankSymbol;
    static_cast<void>(maybeSet ? symbol.set(reader, use.alphabet) : symbol.value(reader, use.alphabet));
    return symbol.character;
  };
  return {"the pattern on line " + std::to_string(reader.locate(attribute).line()),
          Box<char32_t>::generate(written.size, checked)};
}

Drawing decodedDrawing(Reader& reader, std::string_view attribute, const Scope& scope, const DrawingUse& use) {
  const Loading& loading = *scope.loading;
  const Location location = reader.locate(attribute);
  const std::string name(reader.text(attribute));
  const std::optional<std::string> path = findDrawing(loading.resources, name, use.folder);
  if (!path) throw location.error(loading.resources.notFound(name));
  ResourceFile resource = loading.resources.read(*path, location);
  const std::unique_ptr<Files> neighbors = loading.resources.neighbors();
  DrawingFile file{resource.name, std::move(resource.bytes), loading.palette.legendOf(use.alphabet, scope.size.flat())};
  std::u32string others = use.unions ? use.alphabet.unions() : U"";
  others.resize(std::min(others.size(), limits::valueSets - file.legend.size()));
  for (const char32_t symbol : others + blankSymbol) file.legend.push_back(loading.palette.entryOf(symbol));
  const bool isMap = extensionOf(*path).starts_with(".tm");
  if (isMap && reader.declares("art")) file.art = readArt(reader);
  file.neighbors = neighbors.get();
  file.anyTiles = use.anyTiles;
  file.deadline = loading.reporter.deadline;

  const auto placed = [&](const Diagnostic& cause) {
    std::string message =
        cause.file + (cause.line > 0 ? ", line " + std::to_string(cause.line) : "") + ": " + cause.message;
    for (const auto& note : cause.notes) message += "; " + note.message;
    return message;
  };
  std::vector<Diagnostic> warnings;
  try {
    Drawing drawing = loading.decodeDrawing(std::move(file), warnings);
    for (const Diagnostic& warning : warnings) loading.reporter.warn(location, "in " + placed(warning));
    return drawing;
  } catch (const Error& error) {
    throw location.error("cannot use " + placed(error.diagnostics().front()));
  }
}

}  // namespace

AttributeSpec artAttribute() {
  return {.name = "art",
          .help = "for a Tiled map: the tiles that values stand for, such as \"W=Brick F=0..9\"",
          .fallback = ""};
}

std::shared_ptr<const Drawing> readDrawing(Reader& reader, std::string_view attribute, const Scope& scope,
                                           const DrawingUse& use) {
  Drawing drawing = isWrittenInLines(reader, attribute) ? writtenDrawing(reader, attribute, scope, use)
                                                        : decodedDrawing(reader, attribute, scope, use);
  scope.loading->addPatternCells(drawing.symbols.size.volume(), reader.locate(attribute));
  if (scope.size.flat() && !drawing.symbols.size.flat()) {
    throw reader.error(attribute, "the grid is flat, but " + drawing.name + " is " + formatSize(drawing.symbols.size) +
                                      "; in text, an empty line starts a new floor");
  }
  return std::make_shared<const Drawing>(std::move(drawing));
}

std::optional<std::string> findPicture(Reader& reader, std::string_view attribute, const Scope& scope,
                                       const std::string& folder, std::string_view extension) {
  if (isWrittenInLines(reader, attribute)) return std::nullopt;
  const std::string name(reader.text(attribute));
  const std::string usual = (folder + name).append(extension);
  if (scope.loading->resources.hasPicture(usual)) return usual;
  const std::optional<std::string> path = findDrawing(scope.loading->resources, name, folder);
  // Reading it says what is missing.
  if (!path) return hasDrawingExtension(name) ? std::nullopt : std::optional(usual);
  const std::string found = extensionOf(*path);
  if (found != ".png" && found != ".vox") return std::nullopt;
  return hasDrawingExtension(name) ? *path : usual;
}

}  // namespace gridloom
