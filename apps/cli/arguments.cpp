#include "cli/arguments.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <functional>
#include <limits>

#include "cli/console.hpp"
#include "cli/option_values.hpp"
#include "gridloom/text.hpp"

namespace gridloom::cli {
namespace {

constexpr const char* examples = R"(Examples:
  gridloom list                                       the built-in models
  gridloom run maze                                   draw a maze in the terminal
  gridloom run maze --size 81x41 --seed 7 -o maze.png
  gridloom run maze -o maze.gif                       an animation of its growth
  gridloom run maze --count 100 -o 'out/{seed}.png'   a hundred mazes, on all cores
  gridloom check my-model.xml                         find mistakes without running

'gridloom COMMAND --help' lists a command's options.)";

constexpr const char* exitCodes =
    "Exit codes: 0 done or at the turn limit, 1 bad model or file, 2 bad usage, 3 a run failed.";

constexpr const char* resourcesHelp = "The folder that holds rules/, samples/ and tilesets/";

constexpr int mostJobs = 1024;
constexpr int mostRetries = 1'000'000'000;
constexpr int mostFrames = 1'000'000;
constexpr int largestScale = 1024;

/// Adds an option whose value goes to `read`. CLI11's own conversions would take 010 for eight.
CLI::Option* addValue(CLI::App& app, const std::string& name, const char* placeholder, const char* help,
                      const std::function<void(std::string_view)>& read) {
  const auto readAll = [name, read](const CLI::results_t& values) {
    try {
      for (const std::string& value : values) read(value);
    } catch (const UsageError& error) {
      throw UsageError(name + " " + error.what());
    }
    return true;
  };
  return app.add_option(name, readAll, help)->type_name(placeholder);
}

/// Adds an option that names a file or a folder.
template <class Path>
void addPath(CLI::App& app, const std::string& name, const char* placeholder, const char* help, Path& path) {
  addValue(app, name, placeholder, help, [&path](auto text) { path = readPath(text); });
}

void addResourceOptions(CLI::App& app, LoadOptions& load) {
  addPath(app, "--resources", "DIR", resourcesHelp, load.resources);
  addPath(app, "--palette", "FILE", "An XML file of <color> elements, which override the model's", load.palette);
}

void addLoadOptions(CLI::App& app, LoadOptions& load) {
  addValue(app, "--size", "SIZE", "The starting grid: N, WxH or WxHxD. Default: the model's",
           [&](auto text) { readSize(text, load); });
  addValue(app, "--set", "NAME=VALUE", "A parameter of the model, as 'gridloom list MODEL' shows. Repeatable",
           [&](auto text) { readSetting(text, load); })
      ->take_all();
  addResourceOptions(app, load);
}

void addJobsOption(CLI::App& app, int& jobs) {
  jobs = usableCores();
  addValue(app, "--jobs", "N", "Threads for many runs. Default: one for each core",
           [&](auto text) { jobs = static_cast<int>(readInteger(text, 1, mostJobs)); });
}

void addSeedOption(CLI::App& app, std::int32_t& seed) {
  seed = freshSeed();
  addValue(app, "--seed", "SEED", "A 32-bit integer; other text is hashed. Default: a fresh one",
           [&](auto text) { seed = readSeed(text); });
}

void addSeedOptions(CLI::App& app, RunCommand& command) {
  constexpr auto largest = std::numeric_limits<std::int32_t>::max();
  addSeedOption(app, command.seeds.first);
  addValue(app, "--count", "N", "Make N runs, with seeds derived from the first",
           [&](auto text) { command.seeds.count = readInteger(text, 1, largest); });
  addValue(app, "--seeds", "A..B", "Make a run for each seed from A to B", [&](auto text) {
    if (app.count("--seed") + app.count("--count") > 0) throw UsageError("excludes --seed and --count");
    command.seeds = readSeedRange(text);
  });
  addJobsOption(app, command.jobs);
}

void addBestOfOptions(CLI::App& app, Choosing& bestOf) {
  addValue(app, "--best-of", "N", "Try N seeds for each run, and keep the one with the greatest --by",
           [&](auto text) { bestOf.candidates = readInteger(text, 1, std::numeric_limits<std::int32_t>::max()); });
  addValue(app, "--by", "MEASURE", "A measure of 'gridloom analyze', such as solution_length or difficulty",
           [&](auto text) { bestOf.measure = readMeasure(text); });
  app.add_flag("--least", bestOf.least, "Keep the one with the least instead");
}

void addLimitOptions(CLI::App& app, RunOptions& run) {
  addValue(app, "--steps", "N", "The turn limit, 0 for none. Default: the model's",
           [&](auto text) { run.steps = readInteger(text, 0, std::numeric_limits<std::int64_t>::max()); });
  addValue(app, "--retries", "N", "Try so many other seeds after a failed run. Default: the model's",
           [&](auto text) { run.retries = static_cast<int>(readInteger(text, 0, mostRetries)); });
  addValue(app, "--timeout", "SECONDS", "Fail if loading, or a run, takes longer",
           [&](auto text) { run.timeout = readSeconds(text); });
}

void addOutputOptions(CLI::App& app, RunCommand& command) {
  addValue(app, "-o,--output", "FILE", "Save in the extension's format; {seed}, {model}, {frame} expand. Repeatable",
           [&](auto text) { command.outputs.files.emplace_back(text); })
      ->take_all();
  addValue(app, "--scale", "N", "Pixels per cell. Default: to suit the grid",
           [&](auto text) { command.outputs.save.scale = static_cast<int>(readInteger(text, 1, largestScale)); });
  addPath(app, "--tileset", "FILE", "Draw pictures and Tiled maps with this art: a .tsx, a .tsj or stone",
          command.tilesetFile);
  addValue(app, "--art", "VALUE=NAME", "The terrain, class or tile id that a value is drawn and read as. Repeatable",
           [&](auto text) { readArt(text, command.outputs.save); })
      ->take_all();
  app.add_flag_function(
      "--embed,!--no-embed", [&](std::int64_t count) { command.outputs.save.embed = count > 0; },
      "Put tilesets into the map, or name their files. Default: into a new .tmj");
  addValue(app, "--layer", "NAME", "Save this <layer> in each .png, .csv and .glb, in the place of the cells",
           [&](auto text) { command.outputs.layer = composed(std::string(text)); });
  app.add_flag("--json", command.json, "Print a line of JSON about each run");
  app.add_flag("--profile", command.profile, "Print the time, turns and rewrites of each node");
  app.add_flag("--trace", command.trace, "Print the node and the rules that act on each turn");
}

void addAnimationOptions(CLI::App& app, Outputs& outputs) {
  RecordOptions& record = outputs.record;
  addValue(app, "--frames", "N", "The most frames of an animation. Default: to suit the run",
           [&](auto text) { record.frames = static_cast<int>(readInteger(text, 1, mostFrames)); });
  addValue(app, "--every", "N", "Take a frame every N turns", [&](auto text) {
    if (app.count("--frames") > 0) throw UsageError("excludes --frames");
    record.every = readInteger(text, 1, std::numeric_limits<std::int64_t>::max());
  });
  addValue(app, "--fps", "RATE", "Frames a second, up to 50. Default: to suit the run",
           [&](auto text) { record.fps = readFrameRate(text); });
  app.add_flag("--panel", record.panel, "Draw the program beside the grid in a .gif or .png");
  app.add_flag("--watch", outputs.watch, "Play the run in the terminal");
}

CLI::App* addRun(CLI::App& parent, RunCommand& command) {
  CLI::App* app = parent.add_subcommand("run", "Run a model, and draw or save its grid")->footer(exitCodes);
  app->add_option("MODEL", command.model, "A file or a built-in name")->type_name("")->required();
  addLoadOptions(*app, command.load);
  addPath(*app, "--start", "FILE", "Start from a saved grid, which sets the size", command.startFile);
  addValue(*app, "--region", "X,Y,WxH", "With --start: make this rectangle anew, and change nothing else",
           [&](auto text) { command.run.region = readRegion(text); });
  addValue(*app, "--grid-layer", "NAME", "A layer of a Tiled map that is part of the grid. Repeatable. Default: all",
           [&](auto text) { command.gridLayers.emplace_back(text); })
      ->take_all();
  addSeedOptions(*app, command);
  addBestOfOptions(*app, command.bestOf);
  addLimitOptions(*app, command.run);
  addOutputOptions(*app, command);
  addAnimationOptions(*app, command.outputs);
  return app;
}

CLI::App* addBatch(CLI::App& parent, BatchCommand& command) {
  CLI::App* app = parent.add_subcommand("batch", "Run the jobs of a MarkovJunior models.xml")->footer(exitCodes);
  app->add_option("FILE", command.jobList, "The list of jobs")->type_name("")->required();
  addValue(*app, "--only", "NAME", "Run only the jobs of this model. Repeatable", [&](auto text) {
    command.only.push_back(composed(std::string(text)));
  })->take_all();
  addPath(*app, "--out", "DIR", "The folder for the files. Default: output", command.out);
  addResourceOptions(*app, command.load);
  addJobsOption(*app, command.jobs);
  return app;
}

CLI::App* addCheck(CLI::App& parent, CheckCommand& command) {
  CLI::App* app = parent.add_subcommand("check", "Report the errors and warnings of models, without running them");
  app->add_option("MODEL", command.models, "Files or built-in names")->type_name("")->take_all()->required();
  addLoadOptions(*app, command.load);
  return app;
}

CLI::App* addList(CLI::App& parent, ListCommand& command) {
  CLI::App* app = parent.add_subcommand("list", "List the built-in models, or one model's parameters");
  app->add_option("MODEL", command.model, "A file or a built-in name")->type_name("");
  return app;
}

CLI::App* addAnalyze(CLI::App& parent, AnalyzeCommand& command) {
  CLI::App* app = parent.add_subcommand("analyze", "Measure a level: regions, loops, solution, difficulty");
  app->add_option("LEVEL", command.level, "A saved level, a picture or a text map")->type_name("")->required();
  addValue(*app, "--size", "SIZE", "Its size, for a file that can be read in two ways", [&](auto text) {
    LoadOptions load;
    readSize(text, load);
    command.size = load.side ? Size{*load.side, *load.side} : load.size;
  });
  addValue(*app, "--solid", "SYMBOLS", "The symbols that block a player. Default: the file's, or a guess",
           [&](auto text) { command.solid = text; });
  app->add_flag("--json", command.json, "Print the measures as a line of JSON");
  return app;
}

CLI::App* addQuest(CLI::App& parent, QuestCommand& command) {
  CLI::App* app = parent.add_subcommand("quest", "Generate a quest that can always be solved, and save or play it");
  app->add_option("UNIVERSE", command.universe, "A file or a built-in name, such as castle")->type_name("")->required();
  QuestOptions& options = command.options;
  const auto addCount = [&](const char* name, const char* help, int& count) {
    addValue(*app, name, "N", help,
             [&count](auto text) { count = static_cast<int>(readInteger(text, 1, std::numeric_limits<int>::max())); });
  };
  addSeedOption(*app, options.seed);
  addCount("--nodes", "The number of nodes. Default: 12, or as many as fit", options.nodes);
  addCount("--depth", "The nodes in the longest chain. Default: to suit the rest", options.depth);
  addCount("--branching", "The most nodes that one waits for, unless rules ask for more. Default: 3",
           options.branching);
  addValue(*app, "--optional", "SHARE", "The share of nodes that the quest does not need. Default: 0.2",
           [&](auto text) { options.optional = readShare(text); });
  addValue(*app, "-o,--output", "FILE", "Save as .json, .dot or .svg; {seed} expands. Repeatable", [&](auto text) {
    command.files.emplace_back(text);
  })->take_all();
  app->add_flag("--play", command.play, "Play it: type or pipe in lines of 'OBJECT EVENT'");
  addPath(*app, "--state", "FILE", "With --play: keep the progress in this file, and go on from it", command.stateFile);
  return app;
}

CLI::App* addStudio(CLI::App& parent, StudioCommand& command) {
  CLI::App* app = parent.add_subcommand("studio", "Write rules in the browser, and watch them run");
  addPath(*app, "MODEL", "", "A file, which may be new, or a built-in name. Default: the gallery",
          command.options.model);
  addPath(*app, "--resources", "DIR", resourcesHelp, command.options.resources);
  addValue(*app, "--port", "N", "The port on 127.0.0.1. Default: any that is free",
           [&](auto text) { command.options.port = static_cast<int>(readInteger(text, 0, 65535)); });
  app->add_flag("--no-browser", command.noBrowser, "Only print the address");
  return app;
}

/// Refuses the first argument that CLI11 left over, with a guess at what was meant.
void refuseLeftovers(const CLI::App& app) {
  const bool isTop = app.get_parent() == nullptr;
  for (const std::string& word : app.remaining()) {
    if (word == "--") continue;
    std::vector<std::string> known;
    if (word.starts_with('-')) {
      for (const CLI::Option* option : app.get_options()) known.push_back(option->get_name());
      throw UsageError("unknown option " + quote(word) + didYouMean(word.substr(0, word.find('=')), known));
    }
    if (!isTop) throw UsageError("unexpected argument " + quote(word));
    for (const CLI::App* command : app.get_subcommands({})) known.push_back(command->get_name());
    throw UsageError("unknown command " + quote(word) + guessOrList(word, known, "use", "or"));
  }
  for (const CLI::App* command : app.get_subcommands()) refuseLeftovers(*command);
}

ExitCode show(const std::string& text) {
  printData(text);
  return ExitCode::success;
}

}  // namespace

ExitCode dispatch(const std::vector<std::string>& arguments) {
  CLI::App app("gridloom grows mazes, dungeons and worlds from MarkovJunior rewrite rules.", "gridloom");
  app.allow_extras()->require_subcommand(0, 1);
  app.allow_windows_style_options(false);  // Else a path that starts with a slash would be an option there.
  app.set_help_flag("-h,--help", "Print this help");
  app.set_version_flag("--version", "gridloom " + std::string(version()), "Print the version");
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.group("Commands");
  app.option_defaults()->take_last();  // So that a script's own options can be overridden.
  RunCommand run;
  BatchCommand batch;
  CheckCommand check;
  ListCommand list;
  AnalyzeCommand analyze;
  QuestCommand quest;
  StudioCommand studio;
  const CLI::App* runApp = addRun(app, run);
  const CLI::App* batchApp = addBatch(app, batch);
  const CLI::App* checkApp = addCheck(app, check);
  const CLI::App* listApp = addList(app, list);
  const CLI::App* analyzeApp = addAnalyze(app, analyze);
  const CLI::App* questApp = addQuest(app, quest);
  const CLI::App* studioApp = addStudio(app, studio);
  const CLI::App* schemaApp = app.add_subcommand("schema", "Print the XML Schema of models, for an editor");
  app.footer(examples);  // Set last, or the commands would inherit it.
  if (arguments == std::vector<std::string>{"help"}) return show(app.help());
  try {
    app.parse(std::vector(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::CallForHelp&) {
    return show(app.help());
  } catch (const CLI::CallForVersion& request) {
    return show(request.what() + std::string("\n"));
  } catch (const CLI::ParseError& error) {
    refuseLeftovers(app);
    throw UsageError(error.what());
  }
  refuseLeftovers(app);
  if (runApp->parsed()) return execute(run);
  if (batchApp->parsed()) return execute(batch);
  if (checkApp->parsed()) return execute(check);
  if (listApp->parsed()) return execute(list);
  if (schemaApp->parsed()) return execute(SchemaCommand{});
  if (analyzeApp->parsed()) return execute(analyze);
  if (questApp->parsed()) return execute(quest);
  if (studioApp->parsed()) return execute(studio);
  return show(app.help());
}

}  // namespace gridloom::cli
