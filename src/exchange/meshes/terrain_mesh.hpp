#pragma once

#include "exchange/meshes/mesh.hpp"
#include "generators/layers/layer.hpp"

namespace gridloom {

/// A smooth landscape with a vertex over the middle of each cell of a flat level, as a surface for each value. A square
/// between four vertices belongs to the cell of its first. Entities stand on the ground.
Mesh terrainMesh(const Level& level, const Layer& heights);

}  // namespace gridloom
