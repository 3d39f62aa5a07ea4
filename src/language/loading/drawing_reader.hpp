// The patterns and samples that a model names: text, CSV, pictures, voxels, level files and Tiled maps.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "language/loading/scope.hpp"

namespace gridloom {

struct DrawingUse {
  const Alphabet& alphabet;
  /// Where to look if the file is not beside the model, with a final slash.
  std::string folder;
  bool unions = false;
  /// Whether a tile is of use even if it stands for no value.
  bool anyTiles = false;
};

/// An element that reads drawings declares it.
AttributeSpec artAttribute();

/// The file that the attribute names, or its own value if that is written in lines. Throws Error.
std::shared_ptr<const Drawing> readDrawing(Reader& reader, std::string_view attribute, const Scope& scope,
                                           const DrawingUse& use);

/// The path of the picture or voxel file that the attribute names, or nothing if it names a drawing of another kind.
/// MarkovJunior leaves out the extension, which is then that given.
std::optional<std::string> findPicture(Reader& reader, std::string_view attribute, const Scope& scope,
                                       const std::string& folder, std::string_view extension);

}  // namespace gridloom
