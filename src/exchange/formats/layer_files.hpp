// The files that can hold a layer. docs/layers.md describes them.
#pragma once

#include <filesystem>
#include <string>

#include "generators/layers/layer.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

bool holdsLayer(std::string_view extension);
/// Throws Error if a layer of this size cannot be saved under that name.
void checkLayerFile(const std::filesystem::path& path, Size size);
/// The layer has the level's size. Throws as checkLayerFile() does.
std::string encodeLayer(const Layer& layer, const Level& level, const std::filesystem::path& path);

}  // namespace gridloom
