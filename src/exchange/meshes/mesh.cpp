// Greedy meshing: in each slice of the grid, the first face that is left grows into the widest run of its value, and
// that run into the tallest rectangle.
#include "exchange/meshes/mesh.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "core/limits.hpp"
#include "core/memory.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

/// A cube's place, in the axes of a Vector3.
using CubeIndex = std::array<int, 3>;

/// The faces that look one way, of the cubes at one depth along that axis.
struct Slice {
  int axis = 0;
  int sign = 0;
  int depth = 0;

  [[nodiscard]] bool isUnderside() const { return axis == 1 && sign < 0 && depth == 0; }
  [[nodiscard]] int across() const { return (axis + 1) % 3; }
  [[nodiscard]] int along() const { return (axis + 2) % 3; }
  [[nodiscard]] CubeIndex cube(int column, int row, int outwards = 0) const {
    CubeIndex at{};
    at[axis] = depth + outwards;
    at[across()] = column;
    at[along()] = row;
    return at;
  }
};

/// A rectangle in a slice. It has a quarter of the bytes of its triangles, so all are found before those are made.
struct Patch {
  Slice slice;
  int firstColumn = 0;
  int firstRow = 0;
  int endColumn = 0;
  int endRow = 0;
};

class FaceMerger {
 public:
  explicit FaceMerger(const Level& level)
      : level_(level),
        sides_{level.size.width, level.size.flat() ? 2 : level.size.depth, level.size.height},
        patches_(level.legend.size()) {}

  /// For each value.
  std::vector<std::vector<Patch>> patches() && {
    for (int axis = 0; axis < 3; ++axis) {
      for (const int sign : {-1, 1}) {
        for (int depth = 0; depth < sides_[axis]; ++depth) mergeFaces({axis, sign, depth});
      }
    }
    return std::move(patches_);
  }

 private:
  static constexpr std::int16_t nothing = -1;

  [[nodiscard]] std::int16_t valueAt(const CubeIndex& cube) const {
    const auto [x, up, y] = cube;
    const bool flat = level_.size.flat();
    const std::uint8_t value = level_.at(x, y, flat ? 0 : up);
    const bool filled = flat ? up == 0 || level_.legend[value].solid : value != 0;
    return filled ? std::int16_t{value} : nothing;
  }

  void findFaces(const Slice& slice) {
    const bool outermost = slice.depth == (slice.sign < 0 ? 0 : sides_[slice.axis] - 1);
    faces_.clear();
    for (int row = 0; row < sides_[slice.along()]; ++row) {
      for (int column = 0; column < sides_[slice.across()]; ++column) {
        const bool open = outermost || valueAt(slice.cube(column, row, slice.sign)) == nothing;
        faces_.push_back(open ? valueAt(slice.cube(column, row)) : nothing);
      }
    }
  }

  void mergeFaces(const Slice& slice) {
    const int columns = sides_[slice.across()];
    const int rows = sides_[slice.along()];
    // Nobody looks at a floor from below, where the pattern of a maze would take a third of all its faces.
    if (level_.size.flat() && slice.isUnderside()) return add(level_.cells.front(), {slice, 0, 0, columns, rows});
    findFaces(slice);
    const auto run = [&](int column, int row, int length) {
      return std::span(faces_).subspan(column + static_cast<std::size_t>(row) * columns, length);
    };
    for (int row = 0; row < rows; ++row) {
      for (int column = 0; column < columns; ++column) {
        const auto rest = run(column, row, columns - column);
        const std::int16_t value = rest.front();
        if (value == nothing) continue;
        const auto same = [&](std::int16_t face) { return face == value; };
        const auto width = static_cast<int>(std::ranges::find_if_not(rest, same) - rest.begin());
        int end = row;
        for (; end < rows && std::ranges::all_of(run(column, end, width), same); ++end) {
          std::ranges::fill(run(column, end, width), nothing);
        }
        add(value, {slice, column, row, column + width, end});
      }
    }
  }

  void add(int value, const Patch& patch) {
    if (++count_ > limits::meshRectangles) {
      throw Error("the mesh is over the limit of " + std::to_string(limits::meshRectangles) + " faces");
    }
    patches_[value].push_back(patch);
  }

  const Level& level_;
  CubeIndex sides_;
  std::vector<std::vector<Patch>> patches_;
  std::vector<std::int16_t> faces_;  ///< Of the slice at hand: the value of each that is still to be merged.
  std::int64_t count_ = 0;
};

MeshSurface surfaceOf(const LegendEntry& entry, const std::vector<Patch>& patches, int floorThickness) {
  MeshSurface surface{entry.name, entry.color, entry.solid};
  const auto reserve = [](auto& items, std::size_t count) {
    items.reserve(count);
    preferHugePages({items.data(), count * sizeof(items[0])});
  };
  reserve(surface.positions, 4 * patches.size());
  reserve(surface.normals, 4 * patches.size());
  reserve(surface.triangles, 6 * patches.size());
  for (const auto& [slice, column0, row0, column1, row1] : patches) {
    // Anticlockwise as seen from the high end of the axis.
    std::array<std::pair<int, int>, 4> corners{{{column0, row0}, {column1, row0}, {column1, row1}, {column0, row1}}};
    if (slice.sign < 0) std::ranges::reverse(corners);
    const auto first = static_cast<std::uint32_t>(surface.positions.size());
    for (const std::uint32_t corner : {0, 1, 2, 0, 2, 3}) surface.triangles.push_back(first + corner);
    Vector3 normal{};
    normal[slice.axis] = static_cast<float>(slice.sign);
    for (const auto& [column, row] : corners) {
      const auto [x, up, y] = slice.cube(column, row, std::max(slice.sign, 0));
      surface.positions.push_back(
          {static_cast<float>(x), static_cast<float>(up - floorThickness), static_cast<float>(y)});
      surface.normals.push_back(normal);
    }
  }
  return surface;
}

}  // namespace

std::vector<Anchor> anchorsOf(const Level& level) {
  std::vector<Anchor> anchors;
  const auto middle = [](int corner, int length) { return static_cast<float>(corner + std::max(length, 1) / 2.0); };
  for (const Entity& entity : level.entities) {
    anchors.push_back(
        {&entity, {middle(entity.x, entity.width), static_cast<float>(entity.z), middle(entity.y, entity.height)}});
  }
  return anchors;
}

Mesh blockMesh(const Level& level) {
  std::vector<std::vector<Patch>> patches = FaceMerger(level).patches();
  Mesh mesh{.anchors = anchorsOf(level)};
  for (std::size_t value = 0; value < patches.size(); ++value) {
    mesh.surfaces.push_back(
        surfaceOf(level.legend[value], std::exchange(patches[value], {}), level.size.flat() ? 1 : 0));
  }
  return mesh;
}

}  // namespace gridloom
