#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/deadline.hpp"
#include "core/source.hpp"
#include "gridloom/import.hpp"

namespace gridloom {

/// A file to be read as a level.
struct LevelFile {
  std::filesystem::path path;
  std::string bytes;
  /// The legend that the level must use. If it is empty, the reader makes one from the file.
  std::span<const LegendEntry> legend;
  /// Where the files are that it names.
  const Files* neighbors = nullptr;
  ImportOptions options;
  Deadline deadline;
  /// Set for a pattern of a model: the value of a cell in which nothing is drawn.
  std::optional<std::uint8_t> blank;
  /// Whether a map's tile is of use even if it stands for no value.
  bool anyTiles = false;

  /// One without a file gets this file's name.
  void warn(Diagnostic warning) const;
};

/// A kind of file that a level can be read from.
struct LevelReader {
  std::string_view extension;
  /// Throws Error. loadLevel() adds the file's name to one that has none.
  Level (*decode)(const LevelFile& file);
};

/// The reader that the path's extension names, in either case. Throws Error if there is none.
const LevelReader& readerFor(const std::filesystem::path& path);

/// Any Error gets the file's name. Throws Deadline::Passed too.
Level decodeLevel(const LevelReader& reader, const LevelFile& file);

/// The file's text in UTF-8, with a line feed for each kind of line end.
std::shared_ptr<const Source> sourceOf(const LevelFile& file);

}  // namespace gridloom
