#include "exchange/meshes/mesh.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <set>
#include <utility>

#include "exchange/pictures/outline.hpp"
#include "random_level.hpp"

using namespace gridloom;

namespace {

const std::vector<LegendEntry> airRockIce{{"."}, {"#", {}, "rock", true}, {"~", {}, "ice"}};

/// Six times the volume that the triangles enclose. It is positive if they face outwards.
double sixfoldVolume(const Mesh& mesh) {
  double sum = 0;
  for (const MeshSurface& surface : mesh.surfaces) {
    for (std::size_t i = 0; i < surface.triangles.size(); i += 3) {
      const auto corner = [&](std::size_t which, int axis) {
        return surface.positions[surface.triangles[i + which]][axis % 3];
      };
      // Moved off the origin, so that a missing face in a plane through it counts too.
      const auto at = [&](std::size_t which, int axis) { return corner(which, axis) + 7.0; };
      for (int axis = 0; axis < 3; ++axis) {
        sum += at(0, axis) * (at(1, axis + 1) * at(2, axis + 2) - at(1, axis + 2) * at(2, axis + 1));
      }
    }
  }
  return sum;
}

}  // namespace

TEST_CASE("a box of one value is six rectangles") {
  const Mesh mesh = blockMesh({.size = {4, 3, 2}, .legend = airRockIce, .cells = std::vector<std::uint8_t>(24, 1)});
  CHECK(mesh.surfaces[1].triangles.size() == 6 * 6);
  const std::set<Vector3> corners(mesh.surfaces[1].positions.begin(), mesh.surfaces[1].positions.end());
  CHECK(*corners.begin() == Vector3{0, 0, 0});
  CHECK(*corners.rbegin() == Vector3{4, 2, 3});
}

TEST_CASE("the underside of a flat level is one rectangle") {
  const Mesh mesh = blockMesh({.size = {3, 2}, .legend = airRockIce, .cells = {1, 0, 2, 0, 1, 0}});
  const auto cornersFacingDown = [&](int value) {
    return std::ranges::count(mesh.surfaces[value].normals, Vector3{0, -1, 0});
  };
  CHECK(cornersFacingDown(1) == 4);
  CHECK(cornersFacingDown(0) + cornersFacingDown(2) == 0);
}

TEST_CASE("a mesh encloses exactly the level's cubes") {
  std::mt19937 random(1);
  for (int round = 0; round < 20; ++round) {
    const Level level = randomLevel({5, 4, 3}, airRockIce, random);
    CHECK(sixfoldVolume(blockMesh(level)) == 6 * (60 - std::ranges::count(level.cells, 0)));
    const Level flat = randomLevel({5, 4}, airRockIce, random);
    CHECK(sixfoldVolume(blockMesh(flat)) == 6 * (20 + std::ranges::count(flat.cells, 1)));
  }
}

TEST_CASE("an outline has only its corners, and that of a hole runs the other way") {
  const Level ring{.size = {3, 3}, .legend = airRockIce, .cells = {1, 1, 1, 1, 0, 1, 1, 1, 1}};
  std::vector<std::vector<Point>> outlines;
  forEachOutline(ring, [&](std::uint8_t, std::span<const Point> corners) {
    outlines.emplace_back(corners.begin(), corners.end());
  });
  CHECK(outlines == std::vector<std::vector<Point>>{{{3, 0}, {3, 3}, {0, 3}, {0, 0}},
                                                    {{2, 1}, {2, 2}, {1, 2}, {1, 1}},
                                                    {{2, 2}, {2, 1}, {1, 1}, {1, 2}}});
}

TEST_CASE("the outlines of a value enclose as much as it has cells") {
  std::mt19937 random(1);
  for (int round = 0; round < 20; ++round) {
    const Level level = randomLevel({9, 7}, airRockIce, random);
    std::array<int, 3> areas{};
    forEachOutline(level, [&](std::uint8_t value, std::span<const Point> corners) {
      Point last = corners.back();
      for (const Point corner : corners) areas[value] += corner.x * (corner.y - std::exchange(last, corner).y);
    });
    for (int value = 0; value < 3; ++value) CHECK(areas[value] == std::ranges::count(level.cells, value));
  }
}
