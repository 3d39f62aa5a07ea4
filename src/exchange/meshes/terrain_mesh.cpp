#include "exchange/meshes/terrain_mesh.hpp"

#include <cmath>

namespace gridloom {
namespace {

Point nearestCell(Point at, Size size) {
  return {std::clamp(at.x, 0, size.width - 1), std::clamp(at.y, 0, size.height - 1)};
}

Vector3 groundNormal(const Layer& heights, Point at) {
  const auto fall = [&](Point step) {
    const Point from = nearestCell(at - step, heights.size);
    const Point to = nearestCell(at + step, heights.size);
    return (double{heights[from]} - heights[to]) / dot(to - from, step);
  };
  const double east = fall({1, 0});
  const double south = fall({0, 1});
  const double length = std::sqrt(east * east + 1 + south * south);
  return {static_cast<float>(east / length), static_cast<float>(1 / length), static_cast<float>(south / length)};
}

MeshSurface groundOf(std::size_t value, const Level& level, const Layer& heights) {
  constexpr std::uint32_t unused = UINT32_MAX;
  const LegendEntry& entry = level.legend[value];
  MeshSurface surface{entry.name, entry.color, entry.solid};
  std::vector<std::uint32_t> vertices(heights.items.size(), unused);
  forEachPoint({level.size.width - 1, level.size.height - 1, 1}, [&](Point first) {
    if (level.at(first.x, first.y) != value) return;
    for (const Point corner : {Point{0, 0}, {0, 1}, {1, 1}, {0, 0}, {1, 1}, {1, 0}}) {
      const Point at = first + corner;
      std::uint32_t& vertex = vertices[indexOf(at, level.size)];
      if (vertex == unused) {
        vertex = static_cast<std::uint32_t>(surface.positions.size());
        surface.positions.push_back({static_cast<float>(at.x) + 0.5F, heights[at], static_cast<float>(at.y) + 0.5F});
        surface.normals.push_back(groundNormal(heights, at));
      }
      surface.triangles.push_back(vertex);
    }
  });
  return surface;
}

}  // namespace

Mesh terrainMesh(const Level& level, const Layer& heights) {
  Mesh mesh{.anchors = anchorsOf(level)};
  for (std::size_t value = 0; value < level.legend.size(); ++value)
    mesh.surfaces.push_back(groundOf(value, level, heights));
  for (auto& [entity, position] : mesh.anchors) position[1] = heights[nearestCell({entity->x, entity->y}, level.size)];
  return mesh;
}

}  // namespace gridloom
