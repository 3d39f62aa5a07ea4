#pragma once

#include <filesystem>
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
};

/// The format that the path's extension names, in either case. Throws Error if there is none, or if it objects.
const Format& formatFor(const std::filesystem::path& path, Size size, const SaveOptions& options);

}  // namespace gridloom
