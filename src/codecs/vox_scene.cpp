#include "codecs/vox_scene.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <vector>

#include "codecs/reader_checks.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

/// A turn by right angles, and then a shift.
struct VoxTransform {
  std::array<Point, 3> rows{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  Point shift;

  [[nodiscard]] Point turned(Point at) const { return {dot(rows[0], at), dot(rows[1], at), dot(rows[2], at)}; }
};

/// A model at its place in the scene.
struct VoxInstance {
  const VoxModel* model = nullptr;
  VoxTransform transform;

  /// Where a voxel of the model lies in the scene.
  [[nodiscard]] Point place(Point voxel) const;
};

/// Far outside MagicaVoxel's world, and small enough for the shifts of limits::nesting nodes to add up in an int.
constexpr int farthestShift = 1 << 22;

Error damagedScene(const std::string& how) { return Error("the VOX file's scene is damaged: " + how); }

int sceneNumber(std::string_view text) {
  const std::optional<std::int64_t> number = parseInteger(text);
  if (!number || *number < -farthestShift || *number > farthestShift)
    throw damagedScene(quote(text) + " is no place or turn");
  return static_cast<int>(*number);
}

/// Bits 0 to 3 give the columns that are not zero in the first two rows, and bits 4 to 6 the signs of all three.
std::array<Point, 3> rowsOfRotation(int bits) {
  const std::array columns{bits & 3, bits >> 2 & 3, 3 - (bits & 3) - (bits >> 2 & 3)};
  if (columns[0] == 3 || columns[1] == 3 || columns[0] == columns[1])
    throw damagedScene(std::to_string(bits) + " is no turn");
  std::array<Point, 3> rows;
  for (int row = 0; row < 3; ++row) {
    const int sign = (bits >> (4 + row) & 1) != 0 ? -1 : 1;
    rows[row] = {columns[row] == 0 ? sign : 0, columns[row] == 1 ? sign : 0, columns[row] == 2 ? sign : 0};
  }
  return rows;
}

VoxTransform transformOfFrame(std::map<std::string_view, std::string_view> frame) {
  VoxTransform transform;
  if (frame.contains("_r")) transform.rows = rowsOfRotation(sceneNumber(frame["_r"]));
  if (frame.contains("_t")) {
    const std::vector<std::string_view> numbers = words(frame["_t"]);
    if (numbers.size() != 3) throw damagedScene(quote(frame["_t"]) + " is no place");
    transform.shift = {sceneNumber(numbers[0]), sceneNumber(numbers[1]), sceneNumber(numbers[2])};
  }
  return transform;
}

VoxTransform chained(const VoxTransform& outer, const VoxTransform& inner) {
  const auto column = [&](Point axis) { return outer.turned(inner.turned(axis)); };
  const Point x = column({1, 0, 0});
  const Point y = column({0, 1, 0});
  const Point z = column({0, 0, 1});
  return {{{{x.x, y.x, z.x}, {x.y, y.y, z.y}, {x.z, y.z, z.z}}}, outer.turned(inner.shift) + outer.shift};
}

/// What shows of a node. Several others may refer to it, as when an object has been duplicated.
struct SceneNode {
  VoxTransform transform;
  std::vector<const SceneNode*> children;
  const VoxModel* model = nullptr;
  // Of it and all under it, with each use of a shared node.
  std::int64_t nodes = 1;
  std::int64_t voxels = 0;
  int height = 0;
  bool isRead = false;

  template <class Visit>
  void forEachInstance(const VoxTransform& outer, const Visit& visit) const {
    const VoxTransform placed = chained(outer, transform);
    if (model != nullptr) visit(VoxInstance{model, placed});
    for (const SceneNode* child : children) child->forEachInstance(placed, visit);
  }
};

SceneNode shapeOf(const VoxModel& model) {
  checkedSize(model.size.width, model.size.height, model.size.depth);
  return {.model = &model, .voxels = std::ssize(model.voxels) / 4};
}

/// Reads each node once, so that a scene which multiplies past the limits is refused before it is unfolded. Of an
/// animation it takes the first frame.
class SceneReader {
 public:
  explicit SceneReader(const VoxFile& file) : file_(file) {}

  const SceneNode& read(std::uint32_t number, int depth) {
    const auto [entry, isNew] = nodes_.try_emplace(number);
    SceneNode& node = entry->second;
    if (!isNew && !node.isRead)
      throw damagedScene("node " + std::to_string(number) + " lies inside itself, in a cycle");
    if (depth + node.height > limits::nesting) {
      throw Error("the scene is nested deeper than the limit of " + std::to_string(limits::nesting));
    }
    if (!isNew) return node;
    const auto found = file_.nodes.find(number);
    if (found == file_.nodes.end()) throw damagedScene("there is no node " + std::to_string(number));
    fill(node, found->second, depth);
    node.isRead = true;
    return node;
  }

 private:
  void fill(SceneNode& node, VoxNode written, int depth) {
    auto& [kind, content] = written;
    if (content.saysHidden()) return;
    if (kind == "nTRN") {
      const std::uint32_t child = content.word();
      content.word();  // Reserved.
      if (file_.hiddenLayers.contains(content.word())) return;
      if (content.word() > 0) node.transform = transformOfFrame(content.dictionary());
      adopt(node, read(child, depth + 1));
    } else if (kind == "nGRP") {
      for (std::uint32_t count = content.word(); count > 0; --count) adopt(node, read(content.word(), depth + 1));
    } else if (content.word() > 0) {
      const std::uint32_t model = content.word();
      if (model >= file_.models.size()) throw damagedScene("there is no model " + std::to_string(model));
      node = shapeOf(file_.models[model]);
    }
  }

  static void adopt(SceneNode& parent, const SceneNode& child) {
    parent.children.push_back(&child);
    parent.height = std::max(parent.height, child.height + 1);
    parent.nodes += child.nodes;
    parent.voxels += child.voxels;
    if (parent.nodes <= limits::sceneNodes && parent.voxels <= limits::cells) return;
    throw Error("with its copies, the scene is over the limit of " + std::to_string(limits::sceneNodes) + " nodes or " +
                std::to_string(limits::cells) + " voxels");
  }

  const VoxFile& file_;
  std::map<std::uint32_t, SceneNode> nodes_;
};

Point VoxInstance::place(Point voxel) const {
  // A model turns about the corner of its middle voxel. In half cells, the centres of voxels are odd numbers.
  const Point offset = voxel - Point{model->size.width / 2, model->size.height / 2, model->size.depth / 2};
  const Point centre = transform.turned(offset + offset + Point{1, 1, 1});
  return Point{(centre.x - 1) / 2, (centre.y - 1) / 2, (centre.z - 1) / 2} + transform.shift;
}

}  // namespace

Box<std::uint8_t> mergedScene(const VoxFile& file) {
  SceneReader reader(file);
  const SceneNode root = file.nodes.empty() ? shapeOf(file.models.back()) : reader.read(0, 0);
  Point least{INT32_MAX, INT32_MAX, INT32_MAX};
  Point most{INT32_MIN, INT32_MIN, INT32_MIN};
  root.forEachInstance({}, [&](const VoxInstance& instance) {
    const Size size = instance.model->size;
    for (const Point corner : {Point{}, lastPoint(size)}) {
      const Point at = instance.place(corner);
      least = {std::min(least.x, at.x), std::min(least.y, at.y), std::min(least.z, at.z)};
      most = {std::max(most.x, at.x), std::max(most.y, at.y), std::max(most.z, at.z)};
    }
  });
  if (least.x > most.x) throw Error("the VOX file's scene shows no model");
  const Point span = most - least;
  Box<std::uint8_t> box{checkedSize(span.x + 1, span.y + 1, span.z + 1)};
  box.items.resize(box.size.volume());
  root.forEachInstance({}, [&](const VoxInstance& instance) {
    instance.model->forEachVoxel(
        [&](Point voxel, std::uint8_t index) { box.items[indexOf(instance.place(voxel) - least, box.size)] = index; });
  });
  return box;
}

}  // namespace gridloom
