#include "language/nodes/rooms/prefabs.hpp"

#include <optional>

#include "core/text.hpp"
#include "language/loading/drawing_reader.hpp"
#include "language/loading/palette.hpp"
#include "language/loading/symbols.hpp"
#include "language/loading/written_pattern.hpp"

namespace gridloom {
namespace {

/// Without the blank rows and columns round it.
Clip trimmedPrefab(Reader& reader, const std::shared_ptr<const Drawing>& drawing) {
  std::optional<layout::Rectangle> box;
  forEachPoint(drawing->symbols.size, [&](Point at) {
    const layout::Rectangle cell{{at.x, at.y}, {at.x, at.y}};
    if (drawing->symbols[at] != blankSymbol) box = box.value_or(cell).with(cell);
  });
  if (!box) throw reader.error("file", "nothing is drawn in " + drawing->name);
  Clip clip(drawing);
  clip.corner = box->first;
  clip.extent = {box->width(), box->height(), clip.extent.depth};
  if (const auto lost = std::ssize(drawing->entities) - std::ssize(clip.entities()); lost > 0) {
    reader.reporter().warn(reader.locate("file"),
                           drawing->name + " has " + counted(lost, "object") + " outside the room, which is left out");
  }
  return clip;
}

std::vector<layout::Role> readRoles(Reader& reader) {
  std::vector<layout::Role> roles;
  const std::vector<std::string> known(layout::roleNames.begin(), layout::roleNames.end());
  for (const std::string_view word : words(reader.text("role"))) {
    const auto found = std::ranges::find(known, word);
    if (found == known.end())
      throw reader.error("role", "there is no role " + quote(word) + guessOrList(word, known, "there are"));
    roles.push_back(static_cast<layout::Role>(found - known.begin()));
  }
  return roles;
}

void warnOfSockets(Reader& reader, const Clip& clip, const Box<layout::Column>& plan) {
  const layout::Shape shape = layout::shapeOf(plan);
  const auto warn = [&](const std::string& what) {
    reader.reporter().warn(reader.locate("file"), "in " + clip.drawing->name + ", " + what);
  };
  for (int index = 0; index < std::ssize(plan.items); ++index) {
    const Point at = pointOf(index, plan.size);
    if (plan[at].kind != layout::Column::Kind::socket) continue;
    if (std::ranges::count(shape.sockets, at + shape.inset, &layout::Socket::at) > 0) continue;
    warn("the socket at x=" + std::to_string(clip.corner.x + at.x) + ", y=" + std::to_string(clip.corner.y + at.y) +
         " can never be a door, which has the floor on one side and the outside on the other");
    break;
  }
  if (!layout::joinsItsSockets(shape)) warn("a player cannot walk from each socket to the others");
}

}  // namespace

const ElementSpec& prefabSpec() {
  using enum AttributeType;
  static const ElementSpec spec{"prefab",
                                "A room as a designer has drawn it.",
                                {{"name", text, "what rooms call it; prefabs of one name are alternatives"},
                                 {"file", text, "the level that shows it, or its rows"},
                                 {"weight", real, "its relative chance among the alternatives", "1", 0},
                                 {"doors", integer, "the most of its sockets that may become doors", {}, 0},
                                 {"role", text, "in a generated graph, some of: start goal main side end", ""},
                                 symmetryAttribute(),
                                 artAttribute()}};
  return spec;
}

Prefabs::Prefabs(Reader& layout, const Scope& scope)
    : socket(readValue(layout, "socket", scope.alphabet())), wall(readValue(layout, "wall", scope.alphabet())) {
  if (socket == wall) throw layout.error("socket", "'socket' and 'wall' must be different values");
  // In 3D all that is built counts as solid by default, floors too.
  const Palette& palette = scope.loading->palette;
  for (const LegendEntry& entry : palette.legendOf(scope.alphabet(), /*flat=*/true)) solid_.push_back(entry.solid);
  solid_[0] = palette.legendOf(scope.alphabet(), scope.size.flat())[0].solid;
  solid_[readValue(layout, "corridor", scope.alphabet())] = false;
  solid_[wall] = true;
  if (!layout.hasPart(prefabSpec())) throw layout.element().location.error("a <layout> needs a <prefab>");
  layout.forEachPart(prefabSpec(), [&](Reader& reader) { read(reader, withSymmetry(scope, reader)); });
}

layout::Column Prefabs::columnOf(const Box<Value>& cells, Point at) {
  using Kind = layout::Column::Kind;
  std::vector<int> others;  // What is not plain wall, each with its height.
  bool isBlank = true;
  for (int z = 0; z < cells.size.depth; ++z) {
    const Value value = cells[{at.x, at.y, z}];
    isBlank = isBlank && value == unchanged;
    if (value != unchanged && value != wall && value != socket) others.insert(others.end(), {z - at.z, value});
  }
  if (isBlank) return {};
  if (cells[at] == unchanged || (cells[at] != socket && !solid_[cells[at]])) return {Kind::floor};
  const int material = materials_.try_emplace(others, static_cast<int>(materials_.size()) + 1).first->second;
  return {cells[at] == socket ? Kind::socket : Kind::wall, material};
}

void Prefabs::read(Reader& reader, const Scope& scope) {
  Drawn prefab{std::string(reader.text("name")), "", readRoles(reader)};
  const Clip whole = trimmedPrefab(reader, readDrawing(reader, "file", scope, {scope.alphabet(), "prefabs/"}));
  if (!isWrittenInLines(reader, "file")) prefab.file = reader.text("file");
  const Box<Value> cells = valuesOf(whole, scope.alphabet());
  if (const auto first = std::ranges::find(cells.items, socket); first != cells.items.end())
    prefab.base = pointOf(static_cast<int>(first - cells.items.begin()), cells.size).z;
  const auto planOf = [&](const Clip& clip) {
    const Box<Value> turned = valuesOf(clip, scope.alphabet());
    return Box<layout::Column>::generate({turned.size.width, turned.size.height, 1}, [&](Point at) {
      return columnOf(turned, {at.x, at.y, prefab.base});
    });
  };
  warnOfSockets(reader, whole, planOf(whole));

  layout::Prefab shapes{reader.real("weight")};
  for (const Clip& clip : whole.variants(scope.symmetry & squareSymmetry)) {
    // A cell of a shape takes as much memory as some dozen of a rule.
    scope.loading->addPatternCells(4 * cells.size.volume(), reader.locate("file"));
    layout::Shape shape = layout::shapeOf(planOf(clip));
    const auto number = std::ranges::find(shapes.shapes, shape) - shapes.shapes.begin();
    if (number == std::ssize(shapes.shapes)) {
      shapes.doors = std::max(shapes.doors, layout::doorsAmong(shape.sockets));
      shapes.shapes.push_back(std::move(shape));
      prefab.clips.emplace_back();
    }
    prefab.clips[number].push_back(clip);
  }
  if (reader.has("doors")) shapes.doors = std::min(shapes.doors, static_cast<int>(reader.integer("doors")));
  if (shapes.weight == 0) return;
  below = std::max(below, prefab.base);
  above = std::max(above, cells.size.depth - prefab.base);
  drawn.push_back(std::move(prefab));
  shaped.push_back(std::move(shapes));
}

std::vector<int> Prefabs::named(Reader& reader, std::string_view attribute) const {
  const std::string_view name = reader.text(attribute);
  std::vector<int> numbers;
  std::vector<std::string> others;
  for (int number = 0; number < std::ssize(drawn); ++number) {
    if (drawn[number].name == name) numbers.push_back(number);
  }
  if (!numbers.empty()) return numbers;
  for (const Drawn& prefab : drawn) {
    if (std::ranges::count(others, prefab.name) == 0) others.push_back(prefab.name);
  }
  throw reader.error(attribute, "there is no prefab " + quote(name) + didYouMean(name, others));
}

std::vector<int> Prefabs::forRole(layout::Role role) const {
  const auto those = [&](auto isMeant) {
    std::vector<int> numbers;
    for (int number = 0; number < std::ssize(drawn); ++number) {
      if (isMeant(drawn[number].roles)) numbers.push_back(number);
    }
    return numbers;
  };
  std::vector<int> numbers = those([&](const auto& roles) { return std::ranges::count(roles, role) > 0; });
  if (!numbers.empty()) return numbers;
  return role == layout::endRole ? forRole(layout::sideRole) : those([](const auto& roles) { return roles.empty(); });
}

}  // namespace gridloom
