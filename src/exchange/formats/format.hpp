#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "gridloom/export.hpp"

namespace gridloom {

/// A kind of file that a level can be saved as.
struct Format {
  std::string_view extension;
  /// Why a level of this size cannot be saved so, or nothing if it can.
  std::string (*objection)(Size size, const SaveOptions& options);
  /// The file's bytes, for a level to which there is no objection.
  std::string (*encode)(const Level& level, const SaveOptions& options);
  /// In the place of `encode`, for a file that refers to others by their paths: itself, and those that go beside it.
  std::vector<File> (*encodeFiles)(const Level& level, const SaveOptions& options, const std::filesystem::path& path,
                                   const Files& files);
};

inline std::string noObjection(Size /*size*/, const SaveOptions& /*options*/) { return ""; }

/// Where the image goes that belongs to a file. It is not the .png of the same name, which may be the level's picture.
inline std::filesystem::path imageBeside(std::filesystem::path file, int number = 1) {
  return file.replace_extension(".tiles" + (number > 1 ? std::to_string(number) : "") + ".png");
}

std::span<const Format* const> allFormats();

/// The format that the path's extension names, in either case. Throws Error if there is none, or if it objects.
const Format& formatFor(const std::filesystem::path& path, Size size, const SaveOptions& options);

}  // namespace gridloom
