// MarkovJunior's models.xml, which lists models with the size, seeds and look of their levels.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "gridloom/model.hpp"

namespace gridloom {

struct ListedJob {
  std::string name;
  int line = 0;
  std::int64_t steps = 0;           ///< 0 for no limit.
  std::int64_t amount = 0;          ///< The levels to make.
  std::vector<std::int32_t> seeds;  ///< Of the first levels.
  int pixelSize = 0;
  bool isometric = false;
  bool animated = false;
  int panelWidth = 0;  ///< 0 for no panel.
  /// Loads models/NAME.xml, else NAME.xml beside the list, else the built-in, with the job's size, turn limit and
  /// colours.
  /// Throws Error, also if the job itself is malformed.
  std::function<Model(LoadOptions)> load;
};

struct JobList {
  std::vector<ListedJob> jobs;
  std::vector<Diagnostic> warnings;
};

/// Throws Error if the file is no job list at all.
JobList readJobList(const std::filesystem::path& file, const std::shared_ptr<const Files>& files = diskFiles());

}  // namespace gridloom
