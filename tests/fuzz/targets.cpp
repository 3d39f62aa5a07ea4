#include "targets.hpp"

#include <array>
#include <stdexcept>

#include "api/level_check.hpp"
#include "codecs/vox_file.hpp"
#include "core/files.hpp"
#include "exchange/formats/format.hpp"
#include "exchange/formats/level_reader.hpp"
#include "exchange/pictures/tileset_reader.hpp"
#include "gridloom/gridloom.hpp"

namespace gridloom::fuzz {
namespace {

/// Larger grids would only make each try slower.
constexpr std::int64_t mostCells = 20'000;

void require(bool holds, const char* claim) {
  if (!holds) throw std::logic_error(std::string("it is not so that ") + claim);
}

/// Lets the next reader have the bytes, although this one refuses them.
template <class Work>
void allowingRefusal(const Work& work) {
  try {
    work();
  } catch (const Error& error) {
    for (const Diagnostic& diagnostic : error.diagnostics()) {
      require(diagnostic.message.size() < 2500, "a message is short");
    }
  }
}

LoadOptions smallOptions(Size size) {
  const std::filesystem::path resources = GRIDLOOM_SOURCE_DIR "/tests/cases/resources";
  return {.size = size, .resources = resources, .confineTo = {resources}};
}

/// The library would refuse an unsound level later on, and that must not pass for a refusal of the input.
Level sound(Level level) try {
  checkLevel(level);
  return level;
} catch (const Error& error) {
  throw std::logic_error(error.what());
}

Level runBriefly(const Model& model, RunOptions options = {}) {
  options.steps = 60;
  options.retries = 1;
  options.timeout = 0.05;
  Run run(model, std::move(options));
  run.finish();
  return sound(run.level());
}

Level decode(const char* name, std::string_view bytes, std::span<const LegendEntry> legend = {}) {
  return sound(readerFor(name).decode({name, std::string(bytes), legend}));
}

std::string encode(const char* name, const Level& level, const SaveOptions& options = {.scale = 1}) {
  const Format& format = formatFor(name, level.size, options);
  return format.encode != nullptr ? format.encode(level, options)
                                  : format.encodeFiles(level, options, name, MemoryFiles()).front().bytes;
}

void feedModel(std::string_view xml) {
  for (const Size size : {Size{13, 11}, Size{4, 3, 3}}) {
    allowingRefusal([&] {
      const Model model = Model::parse(xml, "model", smallOptions(size));
      if (model.resultSize(size).volume() <= mostCells) runBriefly(model);
    });
  }
}

/// A constant, one number for the run and a number for each cell are worked out by different code.
void feedExpression(std::string_view text) {
  std::string quoted = "\"";
  for (const char byte : text) {
    quoted += byte == '"' || byte == '&' ? "&#" + std::to_string(byte) + ";" : std::string(1, byte);
  }
  const std::string before =
      "<model><param name='n' default='3'/><param name='s' default='W'/>"
      "<define name='f'><param name='a'/><one in='W' out='R' steps='a' comment='{a}'/></define>"
      "<sequence values='BWR' origin='true'><set name='v' value='2'/><layer name='l' expr='x - y'/>"
      "<all in='WB' out='*W' steps='2'/><place type='t' count='2'/>";
  const std::string after = quoted + "\"/></sequence></model>";
  for (const char* use : {"<set name='v' value=", "<layer name='m' expr=", "<log message=",
                          "<place type='t' max='3' best=", "<call name='f' a="}) {
    const std::string xml = std::string(before).append(use).append(after);
    allowingRefusal([&] { runBriefly(Model::parse(xml, "model", {.size = Size{5, 4}})); });
  }
}

void feedVox(std::string_view bytes) {
  allowingRefusal([&] { decodeVox(bytes); });
  decode("level.vox", bytes);
}

/// Both the art of maps and the tiles of a <wfc> are called so.
void feedTileset(std::string_view xml) {
  LoadOptions options = smallOptions({3, 2, 2});
  options.readResource = [&](const std::string& path) {
    return path == "tilesets/fed.xml" ? std::optional(std::string(xml)) : std::nullopt;
  };
  for (const std::string tiles : {"blocks", "marks"}) {
    const std::string model = "<wfc tileset='fed' tiles='" + tiles + "' values='ABCDEF' tries='2'/>";
    allowingRefusal([&] { runBriefly(Model::parse(model, "model", options)); });
  }

  static const std::string image = readRequired(*diskFiles(), GRIDLOOM_SOURCE_DIR "/samples/samples/folds.png");
  static const Level dungeon = [] {
    Run run(Model::load("dungeon"), {.seed = 1});
    run.finish();
    return run.level();
  }();
  Reporter reporter;
  const auto art = std::make_shared<Tileset>(readTileset(
      parseXml(xml, "tileset"), [](const std::string&) { return image; }, reporter));
  reporter.finish();
  if (art->tileSize.volume() > 4) return;
  for (const char* name : {"level.png", "level.tmj"}) encode(name, dungeon, {.tileset = art});
}

void feedUniverse(std::string_view xml) {
  const Universe universe = Universe::parse(xml);
  for (const int nodes : {0, 3}) {
    allowingRefusal([&] {
      const Quest quest(universe, {.seed = nodes, .nodes = nodes});
      QuestPlay play(quest);
      for (const QuestStep& step : quest.solution()) {
        if (!step.triggered) play.send(step.object, step.event);
      }
      require(play.complete(), "a quest's solution completes it");
      QuestPlay later(quest);
      allowingRefusal([&] { later.restore(play.save()); });
      require(later.complete(), "a saved state can be restored");
    });
  }
}

void feedQuestState(std::string_view json) {
  static const Quest quest(Universe::load(GRIDLOOM_SOURCE_DIR "/tests/promises/resources/universes/vault.xml"),
                           {.seed = 5, .nodes = 9});
  QuestPlay play(quest);
  play.restore(json);
  for (const QuestStep& step : quest.solution()) play.send(step.object, step.event);
}

/// The level's entities go through each part of the language that reads them.
void startFrom(Level level) {
  static const Model model = Model::parse(
      "<sequence values='BW'><paint value='W' where=\"has('room door t')\"/><place type='t' max='2' per='room' "
      "radius='1'/>"
      "<map scale='2 3 1' values='BW'><rule in='W' out='W'/><quest gates='1'/></map></sequence>");
  for (LegendEntry& entry : level.legend) entry.symbol = entry.solid ? "B" : "W";
  runBriefly(model, {.start = std::make_shared<const Level>(std::move(level))});
}

/// What is accepted must also be fit to measure, to save again and to start from.
void feedLevel(std::string_view bytes) {
  for (const char* name : {"level.json", "level.tmx", "level.tmj"}) {
    allowingRefusal([&] {
      const Level level = decode(name, bytes);
      if (level.size.volume() > mostCells) return;
      analyze(level);
      std::optional<Level> again;
      allowingRefusal([&] { again = decode("level.json", encode("level.json", level)); });
      require(again && again->cells == level.cells, "a level that was read can be saved and read again");
      for (const Format* format : allFormats()) {
        allowingRefusal([&] { encode(("level" + std::string(format->extension)).c_str(), level); });
      }
      startFrom(level);
    });
  }
}

void feedStart(std::string_view bytes) {
  static const Model model = Model::parse("<one values='BWRé' in='WB' out='WW'/>");
  for (const char* name : {"start.txt", "start.csv", "start.png"}) {
    allowingRefusal([&] { toText(decode(name, bytes)); });
    allowingRefusal([&] {
      const auto start = std::make_shared<const Level>(decode(name, bytes, model.legend()));
      if (start->size.volume() <= mostCells) runBriefly(model, {.start = start});
    });
  }
}

template <void (*Feed)(std::string_view)>
void refusing(std::string_view bytes) {
  allowingRefusal([&] { Feed(bytes); });
}

}  // namespace

std::span<const Target> targets() {
  static constexpr auto all = std::to_array<Target>({
      {"model", refusing<feedModel>},
      {"expression", refusing<feedExpression>},
      {"vox", refusing<feedVox>},
      {"tileset", refusing<feedTileset>},
      {"universe", refusing<feedUniverse>},
      {"quest-state", refusing<feedQuestState>},
      {"level", refusing<feedLevel>},
      {"start", refusing<feedStart>},
  });
  return all;
}

}  // namespace gridloom::fuzz
