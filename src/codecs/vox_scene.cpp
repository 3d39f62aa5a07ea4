#include "codecs/vox_scene.hpp"

#include <algorithm>
#include <array>
#include <set>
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

Error damagedScene() { return Error("the VOX file's scene is damaged"); }

int sceneNumber(std::string_view text) {
  const std::optional<std::int64_t> number = parseInteger(text);
  if (!number || *number < -farthestShift || *number > farthestShift) throw damagedScene();
  return static_cast<int>(*number);
}

/// Bits 0 to 3 give the columns that are not zero in the first two rows, and bits 4 to 6 the signs of all three.
std::array<Point, 3> rowsOfRotation(int bits) {
  const std::array columns{bits & 3, bits >> 2 & 3, 3 - (bits & 3) - (bits >> 2 & 3)};
  if (columns[0] == 3 || columns[1] == 3 || columns[0] == columns[1]) throw damagedScene();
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
    if (numbers.size() != 3) throw damagedScene();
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

/// Of an animation it takes the first frame.
struct SceneWalk {
  const VoxFile& file;
  std::set<std::uint32_t> entered;
  std::vector<VoxInstance> instances;

  void visit(std::uint32_t number, const VoxTransform& transform, int depth) {
    const auto found = file.nodes.find(number);
    if (found == file.nodes.end() || depth > limits::nesting || !entered.insert(number).second) throw damagedScene();
    auto [kind, content] = found->second;
    if (content.saysHidden()) return;
    if (kind == "nTRN") {
      const std::uint32_t child = content.word();
      content.word();  // Reserved.
      if (file.hiddenLayers.contains(content.word())) return;
      const bool hasFrames = content.word() > 0;
      visit(child, hasFrames ? chained(transform, transformOfFrame(content.dictionary())) : transform, depth + 1);
    } else if (kind == "nGRP") {
      for (std::uint32_t count = content.word(); count > 0; --count) visit(content.word(), transform, depth + 1);
    } else if (content.word() > 0) {
      const std::uint32_t model = content.word();
      if (model >= file.models.size()) throw damagedScene();
      instances.push_back({&file.models[model], transform});
    }
  }
};

Point VoxInstance::place(Point voxel) const {
  // A model turns about the corner of its middle voxel. In half cells, the centres of voxels are odd numbers.
  const Point offset = voxel - Point{model->size.width / 2, model->size.height / 2, model->size.depth / 2};
  const Point centre = transform.turned(offset + offset + Point{1, 1, 1});
  return Point{(centre.x - 1) / 2, (centre.y - 1) / 2, (centre.z - 1) / 2} + transform.shift;
}

std::vector<VoxInstance> instancesOf(const VoxFile& file) {
  if (file.nodes.empty()) return {{&file.models.back()}};
  SceneWalk walk{file};
  walk.visit(0, {}, 0);
  if (walk.instances.empty()) throw Error("the VOX file's scene shows no model");
  return walk.instances;
}

}  // namespace

Box<std::uint8_t> mergedScene(const VoxFile& file) {
  const std::vector<VoxInstance> instances = instancesOf(file);
  Point least = instances.front().place({});
  Point most = least;
  std::size_t voxels = 0;
  for (const VoxInstance& instance : instances) {
    const Size size = instance.model->size;
    for (const Point corner : {Point{}, lastPoint(checkedSize(size.width, size.height, size.depth))}) {
      const Point at = instance.place(corner);
      least = {std::min(least.x, at.x), std::min(least.y, at.y), std::min(least.z, at.z)};
      most = {std::max(most.x, at.x), std::max(most.y, at.y), std::max(most.z, at.z)};
    }
    voxels += instance.model->voxels.size() / 4;
  }
  if (voxels > limits::cells)
    throw Error("the scene is over the limit of " + std::to_string(limits::cells) + " voxels");
  const Point span = most - least;
  Box<std::uint8_t> box{checkedSize(span.x + 1, span.y + 1, span.z + 1)};
  box.items.resize(box.size.volume());
  for (const VoxInstance& instance : instances) {
    instance.model->forEachVoxel(
        [&](Point voxel, std::uint8_t index) { box.items[indexOf(instance.place(voxel) - least, box.size)] = index; });
  }
  return box;
}

}  // namespace gridloom
