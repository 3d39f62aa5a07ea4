#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "gridloom/level.hpp"

namespace gridloom {

/// In cells, with glTF's axes: the grid's x, its z (up), and its y.
using Vector3 = std::array<float, 3>;

/// Triangles of one colour.
struct MeshSurface {
  std::string name;
  Color color;
  bool solid = false;
  std::vector<Vector3> positions;
  std::vector<Vector3> normals;          ///< One for each position.
  std::vector<std::uint32_t> triangles;  ///< Three positions each, anticlockwise as seen from outside.
};

/// Where an entity stands.
struct Anchor {
  const Entity* entity = nullptr;
  Vector3 position{};
};

struct Mesh {
  std::vector<MeshSurface> surfaces;
  std::vector<Anchor> anchors;
};

/// Each is in the middle of the bottom of its entity's cells.
std::vector<Anchor> anchorsOf(const Level& level);

/// The faces of a level's cubes that can be seen, merged into rectangles, as a surface for each value. In a 3D level
/// value 0 is empty. A flat one is a floor below height 0, with a cube on each solid cell. Throws Error if it is huge.
Mesh blockMesh(const Level& level);

}  // namespace gridloom
