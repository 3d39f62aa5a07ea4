#pragma once

#include <functional>
#include <string>

#include "exchange/pictures/tileset.hpp"
#include "language/loading/reader.hpp"

namespace gridloom {

const ElementSpec& tilesetSpec();

/// Gives the bytes of the image that a tileset names, or throws Error.
using ImageSource = std::function<std::string(const std::string& name)>;

/// Reads the root of a tileset file. Throws Error, or leaves errors with the reporter.
Tileset readTileset(const Element& root, const ImageSource& imageSource, Reporter& reporter);

}  // namespace gridloom
