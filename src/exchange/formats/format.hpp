#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "gridloom/export.hpp"

namespace gridloom {

/// The bytes of a file, and of the image that it refers to.
struct FileWithImage {
  std::string file;
  std::string image;
};

/// A kind of file that a level can be saved as.
struct Format {
  std::string_view extension;
  /// Why a level of this size cannot be saved so, or nothing if it can.
  std::string (*objection)(Size size, const SaveOptions& options);
  /// The file's bytes, for a level to which there is no objection.
  std::string (*encode)(const Level& level, const SaveOptions& options);
  /// In the place of `encode`, for a file that needs an image beside it, under that name.
  FileWithImage (*encodeWithImage)(const Level& level, const SaveOptions& options, const std::string& imageName);
};

inline std::string noObjection(Size /*size*/, const SaveOptions& /*options*/) { return ""; }

/// Where the image goes that belongs to a file. It is not the .png of the same name, which may be the level's picture.
inline std::filesystem::path imageBeside(std::filesystem::path file) { return file.replace_extension(".tiles.png"); }

std::span<const Format* const> allFormats();

/// The format that the path's extension names, in either case. Throws Error if there is none, or if it objects.
const Format& formatFor(const std::filesystem::path& path, Size size, const SaveOptions& options);

}  // namespace gridloom
