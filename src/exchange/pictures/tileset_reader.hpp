#pragma once

#include <functional>
#include <string>

#include "exchange/pictures/tileset.hpp"
#include "language/loading/reader.hpp"

namespace gridloom {

constexpr std::string_view builtInArtFolder = "samples/art/";

const ElementSpec& tilesetSpec();

std::optional<Tileset> builtInTileset(const std::string& name);

/// Gives the bytes of the image that a tileset names, or throws Error.
using ImageSource = std::function<std::string(const std::string& name)>;

/// Reads the root of a tileset file. Throws Error, or leaves errors with the reporter.
Tileset readTileset(const Element& root, const ImageSource& imageSource, Reporter& reporter);

}  // namespace gridloom
