#include "api/inspect.hpp"

#include <algorithm>
#include <map>

#include "api/internals.hpp"
#include "core/unicode.hpp"
#include "exchange/pictures/draw.hpp"
#include "exchange/pictures/markers.hpp"
#include "exchange/pictures/tileset_reader.hpp"

namespace gridloom {

std::optional<std::string> builtInSource(const std::string& name) {
  const std::optional<ResourceFile> file = findBuiltIn("models/" + name + ".xml");
  return file ? std::optional(file->bytes) : std::nullopt;
}

std::vector<std::string> builtInTilesets() { return builtInNames(builtInArtFolder); }

Model parseWithoutFolder(std::string_view xml, const std::string& name, const LoadOptions& options) {
  return Internals::parse(xml, name, {}, options);
}

bool mayRead(const LoadOptions& options, const std::filesystem::path& path) {
  return ResourceSources{.files = options.files, .confinedTo = options.confineTo}.mayRead(path);
}

std::vector<MarkerView> markerViewsOf(const Level& level) {
  std::vector<MarkerView> views;
  for (const Marker& marker : markersOf(level)) {
    const auto entity = static_cast<std::size_t>(marker.entity - level.entities.data());
    views.push_back({entity, marker.shape, marker.color, marker.radius});
  }
  return views;
}

std::int64_t leastPictureSide(Size size) {
  const Extent extent = pictureExtent(size, {.scale = 1});
  return std::max(extent.width, extent.height);
}

const Node* activeIdentityOf(const Run& run) { return Internals::of(run).execution().activeNode(); }

std::int64_t rewritesOf(const Run& run) { return Internals::of(run).execution().context.canvas.rewrites; }

std::map<int, std::size_t> takeRulesApplied(Run& run) { return Internals::of(run).takeTimesApplied(); }

void startProfiling(Run& run) {
  auto& impl = Internals::of(run);
  impl.startProfiling(std::make_unique<Profiler>(impl.options().clock));
}

void paintCells(Run& run, const std::string& symbol, std::span<const int> places) {
  Canvas& canvas = Internals::of(run).execution().context.canvas;
  const std::u32string letters = decodeUtf8(symbol);
  const std::optional<Value> value = letters.size() == 1 ? canvas.grid.alphabet().findValue(letters[0]) : std::nullopt;
  if (!value) return;
  for (; places.size() >= 3; places = places.subspan(3)) {
    const Point at{places[0], places[1], places[2]};
    if (contains(canvas.grid.size(), at)) canvas.change(canvas.grid.layout().cell(at), *value);
  }
}

Status finishWithTrace(Run& run, const std::function<void(const std::string&)>& print) {
  auto& impl = Internals::of(run);
  std::map<const Node*, std::string> labels;
  impl.takeTimesApplied();
  while (run.status() == Status::running && run.step() != Status::failed) {
    const std::map<int, std::size_t> applied = impl.takeTimesApplied();
    const Node* const node = impl.execution().activeNode();
    if (node == nullptr) continue;
    std::string& label = labels[node];
    if (label.empty()) {
      label = node->location.source->name + ":" + std::to_string(node->location.line()) + " <" +
              std::string(node->kind) + ">";
    }
    std::string line = "turn " + std::to_string(run.turns()) + ": " + label;
    for (const auto& [rule, times] : applied) {
      if (times > 0) line += " rule " + std::to_string(rule + 1) + (times > 1 ? " x" + std::to_string(times) : "");
    }
    print(line);
  }
  return run.status();
}

}  // namespace gridloom
