#pragma once

#include <string>

#include "exchange/formats/format.hpp"
#include "exchange/meshes/mesh.hpp"

namespace gridloom {

/// Binary glTF 2.0, with a node and a material for each surface and an empty node for each anchor. The level gives the
/// scene its name and provenance.
std::string encodeGlb(Mesh mesh, const Level& level);

/// The blockMesh() of any level.
extern const Format glbFormat;

}  // namespace gridloom
