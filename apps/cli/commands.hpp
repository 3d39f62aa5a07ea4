#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "cli/outputs.hpp"
#include "gridloom/gridloom.hpp"
#include "gridloom/seeds.hpp"
#include "studio/server/serve.hpp"

// What the command line can ask for. Each command has a file of its own.
namespace gridloom::cli {

enum class ExitCode { success = 0, badInput = 1, badUsage = 2, runFailed = 3 };

/// Thrown for a command line that makes no sense.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The seeds of a command's runs.
struct Seeds {
  std::int32_t first = 0;
  std::int64_t count = 1;
  bool consecutive = false;  ///< Otherwise the later ones are derived from the first.

  std::int32_t operator[](std::int64_t index) const {
    return consecutive ? static_cast<std::int32_t>(first + index)
                       : derivedSeed(first, static_cast<std::int32_t>(index));
  }
};

/// How each run's seed is chosen among several.
struct Choosing {
  std::int64_t candidates = 0;  ///< 0 for no choosing.
  std::optional<MeasureInfo> measure;
  bool least = false;
};

struct RunCommand {
  std::string model;
  LoadOptions load;
  RunOptions run;  ///< All but the seed, the start and the progress callback.
  std::string startFile;
  std::vector<std::string> gridLayers;
  std::string tilesetFile;
  Seeds seeds;
  Choosing bestOf;
  int jobs = 1;
  Outputs outputs;  ///< All but the tileset.
  bool json = false;
  bool trace = false;
  bool profile = false;
};

struct BatchCommand {
  std::string jobList;            ///< The path of a models.xml.
  std::vector<std::string> only;  ///< The names of the jobs to run. Empty for all.
  std::string out = "output";     ///< The folder for the files.
  LoadOptions load;               ///< The resources and the palette.
  int jobs = 1;
};

struct CheckCommand {
  std::vector<std::string> models;
  LoadOptions load;
};

struct SchemaCommand {};

struct ListCommand {
  std::string model;  ///< Empty for all that are built in.
};

struct AnalyzeCommand {
  std::string level;
  std::optional<Size> size;
  std::optional<std::string> solid;  ///< The symbols that block a player, in place of what the file says.
  bool json = false;
};

struct QuestCommand {
  std::string universe;
  QuestOptions options;
  std::vector<std::string> files;
  bool play = false;
  std::string stateFile;
};

struct StudioCommand {
  studio::Options options;
  bool noBrowser = false;
};

/// These throw Error for a bad model or file that ends the command.
ExitCode execute(RunCommand command);
ExitCode execute(const BatchCommand& command);
ExitCode execute(const CheckCommand& command);
ExitCode execute(const ListCommand& command);
ExitCode execute(const SchemaCommand& command);
ExitCode execute(const AnalyzeCommand& command);
ExitCode execute(const QuestCommand& command);
ExitCode execute(const StudioCommand& command);

}  // namespace gridloom::cli
