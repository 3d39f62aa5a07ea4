#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <cstring>
#include <memory>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include "gridloom/gridloom.h"
#include "gridloom/gridloom.hpp"
#include "gridloom/quest.hpp"
#include "scratch_folder.hpp"

namespace {

template <class Handle>
auto owned(Handle* handle, void (*release)(Handle*)) {
  return std::unique_ptr<Handle, void (*)(Handle*)>(handle, release);
}

/// Options and an error, and the calls that take them.
struct CHost {
  CHost() = default;
  CHost(const CHost&) = delete;
  ~CHost() {
    gridloom_options_free(options);
    gridloom_error_free(error);
  }

  auto parse(const std::string& xml) {
    return owned(gridloom_model_parse(xml.data(), xml.size(), "m.xml", options, &error), gridloom_model_free);
  }
  /// The model is freed first, which a run must survive.
  auto start(const std::string& xml) {
    return owned(gridloom_run_new(parse(xml).get(), 1, options, &error), gridloom_run_free);
  }
  auto levelOf(const gridloom_run* run) { return owned(gridloom_run_level(run, &error), gridloom_level_free); }
  std::string textOf(const gridloom_level* level) {
    const auto bytes = owned(gridloom_level_encode(level, ".txt", options, nullptr, &error), gridloom_bytes_free);
    return bytes ? bytes.get() : "";
  }
  std::string takeError() {
    const auto taken = owned(std::exchange(error, nullptr), gridloom_error_free);
    return taken ? gridloom_error_message(taken.get()) : "";
  }

  gridloom_options* options = gridloom_options_new();
  gridloom_error* error = nullptr;
};

const std::string growRight = "<one values='BW' in='WB' out='WW' symmetry='()'/>";

TEST_CASE_FIXTURE(CHost, "C: a run makes a region of its start anew") {
  const std::string fill = "<all values='BW' in='B' out='W'/>";
  const uint8_t cells[] = {0, 0, 0, 0, 0};
  const auto first = owned(gridloom_level_new(parse(fill).get(), 5, 1, 1, cells, &error), gridloom_level_free);
  gridloom_options_set_start(options, first.get());
  gridloom_options_set_region(options, 1, 0, 3, 1);
  const auto run = start(fill);
  CHECK(gridloom_run_finish(run.get(), &error) == GRIDLOOM_DONE);
  CHECK(textOf(levelOf(run.get()).get()) == "BWWWB\n");
}

TEST_CASE_FIXTURE(CHost, "C: a run steps from a start that the host has made") {
  CHECK(gridloom_version() == gridloom::version());
  const uint8_t cells[] = {0, 1, 0, 0, 0};
  const auto first = owned(gridloom_level_new(parse(growRight).get(), 5, 1, 1, cells, &error), gridloom_level_free);
  gridloom_options_set_start(options, first.get());
  gridloom_options_set_steps(options, 2);
  const auto run = start(growRight);
  CHECK(gridloom_run_step(run.get(), 1, &error) == GRIDLOOM_RUNNING);
  CHECK(textOf(levelOf(run.get()).get()) == "BWWBB\n");
  CHECK(gridloom_run_finish(run.get(), &error) == GRIDLOOM_LIMIT);
  CHECK(gridloom_run_turns(run.get()) == 2);
  const auto level = levelOf(run.get());
  CHECK(gridloom_level_cells(level.get())[3] == 1);
  CHECK(gridloom_level_value(level.get(), 1)->color == 0xFFF1E8);
  CHECK(gridloom_level_value(level.get(), 0)->solid == 1);
  CHECK(gridloom_level_value(level.get(), 2) == nullptr);
  CHECK(takeError().empty());
}

TEST_CASE_FIXTURE(CHost, "C: parameters, warnings, and files from the host") {
  std::string grammar = "<grammar><define name='fill'><all in='B' out='{ink}' p='1'/></define></grammar>";
  const auto read = [](void* user, const char* path, size_t* length) -> const void* {
    const auto& text = *static_cast<std::string*>(user);
    *length = text.size();
    return std::strcmp(path, "grammars/fill.xml") == 0 ? text.data() : nullptr;
  };
  gridloom_options_set_resource_reader(options, read, &grammar);
  gridloom_options_set_param(options, "ink", "R");
  gridloom_options_set_size(options, 2, 1, 1);
  const std::string xml =
      "<sequence values='BWR'><param name='ink' default='W' choices='W R'/><include file='fill.xml'/><call "
      "name='fill'/></sequence>";
  const auto model = parse(xml);
  CHECK(gridloom_model_warnings(model.get()) == doctest::Contains("'p' has no effect"));
  CHECK(std::string(gridloom_model_param(model.get(), 0)->takes) == "W or R");
  CHECK(gridloom_model_param(model.get(), 1) == nullptr);
  const auto run = start(xml);
  CHECK(gridloom_run_finish(run.get(), &error) == GRIDLOOM_DONE);
  CHECK(textOf(levelOf(run.get()).get()) == "RR\n");
}

TEST_CASE_FIXTURE(CHost, "C: a saved level comes back with its entities") {
  const ScratchFolder folder;
  gridloom::Level saved{.size = {2, 1}, .legend = {{"B"}}, .cells = {0, 0}};
  saved.entities.push_back(
      {.type = "chest", .x = 1, .properties = {{"gold", {7.0}}, {"open", {true}}, {"kind", {std::string("oak")}}}});
  gridloom::save(saved, folder / "a.json");
  const auto first = owned(gridloom_level_load((folder / "a.json").c_str(), nullptr, &error), gridloom_level_free);
  CHECK(gridloom_level_save(first.get(), (folder / "é.json").c_str(), nullptr, &error) == 1);
  const auto level = owned(gridloom_level_load((folder / "é.json").c_str(), nullptr, &error), gridloom_level_free);
  CHECK(gridloom_level_entity(level.get(), 0)->x == 1);
  CHECK(gridloom_level_entity_number(level.get(), 0, "gold", -1) == 7);
  CHECK(gridloom_level_entity_number(level.get(), 0, "open", -1) == 1);
  CHECK(gridloom_level_entity_number(level.get(), 0, "kind", -1) == -1);
  CHECK(std::string(gridloom_level_entity_text(level.get(), 0, "kind")) == "oak");
  CHECK(gridloom_level_entity_text(level.get(), 1, "kind") == nullptr);
  CHECK(gridloom_level_encode(level.get(), ".tmx", nullptr, nullptr, &error) == nullptr);
  CHECK(takeError().c_str() == doctest::Contains("can only be saved"));
}

TEST_CASE_FIXTURE(CHost, "C: the first error of a row of calls is the one that is kept") {
  const auto run = start("<one values='BW' in='X' out='W'/>");
  CHECK(gridloom_run_finish(run.get(), &error) == GRIDLOOM_FAILED);
  CHECK(levelOf(run.get()) == nullptr);
  CHECK(gridloom_level_width(nullptr) == 0);
  CHECK(takeError().starts_with("m.xml:1:22: error: unknown symbol 'X'"));
  CHECK(gridloom_model_load(nullptr, nullptr, nullptr) == nullptr);
}

TEST_CASE_FIXTURE(CHost, "C: bad arguments and failed runs are errors") {
  const uint8_t cells[] = {2};
  CHECK(gridloom_level_new(parse(growRight).get(), 1, 1, 1, cells, &error) == nullptr);
  CHECK(takeError().c_str() == doctest::Contains("legend lacks"));
  CHECK(gridloom_level_new(parse(growRight).get(), -1, 1, 1, cells, &error) == nullptr);
  CHECK(!takeError().empty());
  CHECK(gridloom_run_finish(start("<repeat values='B' times=\"1 / (width - width)\"/>").get(), &error) ==
        GRIDLOOM_FAILED);
  CHECK(takeError().c_str() == doctest::Contains("division by zero"));
  gridloom_options_set_tileset(options, "nowhere");
  CHECK(parse(growRight) == nullptr);
  CHECK(takeError().c_str() == doctest::Contains("nowhere"));
}

TEST_CASE_FIXTURE(CHost, "C: a quest is played to its end, and its state is taken up again") {
  gridloom_options_set_quest(options, 8, 0, 3, 0);
  const auto load = [&] { return owned(gridloom_quest_load("castle", 5, options, &error), gridloom_quest_free); };
  const auto quest = load();
  CHECK(gridloom_quest_get_node(quest.get(), 7)->relevant == 1);
  CHECK(gridloom_quest_get_node(quest.get(), 8) == nullptr);
  std::array<int, 5> changes{};
  const auto count = [](void* user, gridloom_quest_change change, int32_t, const char*, const char*) {
    ++static_cast<int*>(user)[change];
  };
  gridloom_quest_listen(quest.get(), count, changes.data());

  const gridloom::Quest same(gridloom::Universe::load("castle"), {.seed = 5, .nodes = 8, .optional = 0});
  CHECK(owned(gridloom_quest_to_json(quest.get(), &error), gridloom_bytes_free).get() == same.toJson());
  CHECK(gridloom_quest_node_status(quest.get(), 0) == GRIDLOOM_NODE_ACTIVE);
  for (const gridloom::QuestStep& step : same.solution()) {
    if (!step.triggered) CHECK(gridloom_quest_send(quest.get(), step.object.c_str(), step.event.c_str(), &error) == 1);
  }
  CHECK(changes[GRIDLOOM_ON_OBJECT_CHANGE] == std::ssize(same.solution()));
  CHECK(changes[GRIDLOOM_ON_NODE_COMPLETE] == 8);
  CHECK(changes[GRIDLOOM_ON_QUEST_COMPLETE] == 1);

  const auto later = load();
  CHECK(gridloom_quest_is_complete(later.get()) == 0);
  const auto state = owned(gridloom_quest_save_state(quest.get(), &error), gridloom_bytes_free);
  CHECK(gridloom_quest_restore_state(later.get(), state.get(), &error) == 1);
  CHECK(gridloom_quest_is_complete(later.get()) == 1);
  CHECK(gridloom_quest_object_state(later.get(), same.solution().back().object.c_str()) ==
        same.solution().back().state);
  CHECK(takeError().empty());
  CHECK(gridloom_quest_send(later.get(), "moon", "rise", &error) == 0);
  CHECK(takeError().c_str() == doctest::Contains("moon"));
  CHECK(gridloom_quest_parse("<", 1, "u.xml", 1, nullptr, &error) == nullptr);
  CHECK(takeError().starts_with("u.xml:1:"));
}

TEST_CASE_FIXTURE(CHost, "C: a model tells its name, size, values and parameters") {
  CHECK(gridloom_built_in_model(0) == gridloom::Model::builtIn().front());
  CHECK(gridloom_built_in_model(gridloom::Model::builtIn().size()) == nullptr);
  gridloom_options_set_side(options, 5);
  const auto model = parse(
      "<sequence values='BW'><param name='n' type='integer' default='3' min='2'/><param name='ink' default='W' "
      "choices='B W'/>"
      "<all in='B' out='{ink}' steps='n'/></sequence>");
  CHECK(std::string(gridloom_model_get_info(model.get())->name) == "m");
  CHECK(gridloom_model_get_info(model.get())->height == 5);
  CHECK(std::string(gridloom_model_value(model.get(), 1)->symbol) == "W");
  const gridloom_param& count = *gridloom_model_param(model.get(), 0);
  CHECK(std::string(count.type) == "integer");
  CHECK((count.min == 2 && std::isinf(count.max) && count.choices[0] == nullptr));
  const gridloom_param& ink = *gridloom_model_param(model.get(), 1);
  CHECK(std::string(ink.type) + ink.choices[0] + ink.choices[1] == "textBW");
  CHECK(ink.choices[2] == nullptr);
}

TEST_CASE_FIXTURE(CHost, "C: errors, warnings and logs come as fields") {
  CHECK(parse("<one values='BW'\n in='X' out='W'/>") == nullptr);
  const gridloom_diagnostic& found = *gridloom_error_diagnostic(error, 0);
  CHECK(std::string(found.file) == "m.xml");
  CHECK((found.line == 2 && found.column == 6 && found.severity == GRIDLOOM_SEVERITY_ERROR));
  CHECK(std::string(found.message).starts_with("unknown symbol 'X'"));
  CHECK(gridloom_error_diagnostic(error, 1) == nullptr);
  CHECK(found.text == std::string(gridloom_error_message(error)));
  takeError();

  std::vector<std::pair<int, std::string>> told;
  const auto tell = [](void* user, const gridloom_diagnostic* diagnostic) {
    static_cast<decltype(told)*>(user)->emplace_back(diagnostic->severity, diagnostic->message);
  };
  gridloom_options_set_logger(options, tell, &told);
  gridloom_run_finish(
      start("<sequence values='BW'><all in='B' out='W' p='1'/><log message='{width}'/></sequence>").get(), &error);
  REQUIRE(told.size() == 2);
  CHECK(told[0].first == GRIDLOOM_SEVERITY_WARNING);
  CHECK(told[1] == std::pair<int, std::string>(GRIDLOOM_SEVERITY_NOTE, "60"));
}

TEST_CASE_FIXTURE(CHost, "C: a failed run tells its cause, and a stopped one what it has left unchecked") {
  const std::string xml = "<sequence values='BW'><one in='B' out='W'/>\n<require test='false'/></sequence>";
  CHECK(gridloom_run_finish(start(xml).get(), &error) == GRIDLOOM_FAILED);
  CHECK(std::string(gridloom_error_cause(error)) == "requirement");
  CHECK(gridloom_error_diagnostic(error, 0)->line == 2);
  takeError();

  std::vector<int> lines;
  const auto tell = [](void* user, const gridloom_diagnostic* warning) {
    static_cast<std::vector<int>*>(user)->push_back(warning->line);
  };
  gridloom_options_set_logger(options, tell, &lines);
  gridloom_options_set_steps(options, 3);
  const auto run = start(xml);
  for (int again = 0; again < 2; ++again) CHECK(gridloom_run_finish(run.get(), &error) == GRIDLOOM_LIMIT);
  CHECK(lines == std::vector{2});
}

TEST_CASE_FIXTURE(CHost, "C: a model, its map and its film stay in memory") {
  const auto files = owned(gridloom_files_new(nullptr, nullptr), gridloom_files_free);
  const std::string xml = "<one values='BW' origin='True' in='WB' out='WW'/>";
  CHECK(gridloom_files_add(files.get(), "pack/grow.xml", xml.data(), xml.size(), &error) == 1);
  gridloom_options_set_files(options, files.get());
  gridloom_options_set_size(options, 5, 3, 1);
  gridloom_options_set_steps(options, 6);
  const auto model = owned(gridloom_model_load("pack/grow.xml", options, &error), gridloom_model_free);
  const auto run = owned(gridloom_run_new(model.get(), 4, options, &error), gridloom_run_free);
  gridloom_run_finish(run.get(), &error);
  const auto level = levelOf(run.get());
  gridloom_level_save(level.get(), "out/a.tmj", options, &error);
  gridloom_record(model.get(), 4, "a.gif", options, &error);
  const auto back = owned(gridloom_level_read("out/a.tmj", model.get(), options, &error), gridloom_level_free);
  REQUIRE(takeError().empty());
  CHECK(textOf(back.get()) == textOf(level.get()));
  std::string paths;
  for (size_t index = 0; const char* path = gridloom_files_path(files.get(), index); ++index)
    paths += path + std::string(" ");
  CHECK(paths == "pack/grow.xml out/a.tmj out/a.tiles.png a.gif ");
  size_t length = 0;
  const auto gif = owned(gridloom_files_read(files.get(), "a.gif", &length, &error), gridloom_bytes_free);
  CHECK(std::string(gif.get(), length).find("NETSCAPE2.0") != std::string::npos);
  CHECK(gridloom_files_read(files.get(), "b.gif", nullptr, &error) == nullptr);
  CHECK(takeError().starts_with("b.gif"));
}

TEST_CASE_FIXTURE(CHost, "C: seeds, the best of them, and a level's measures and data") {
  CHECK(gridloom_seed_from_text("-7") == -7);
  CHECK(gridloom_seed_from_text("crypt") == gridloom::seedFromText("crypt"));
  gridloom_options_set_size(options, 15, 15, 1);
  gridloom_options_set_jobs(options, 2);
  const auto model = owned(gridloom_model_load("maze", options, &error), gridloom_model_free);
  const auto jsonOf = [&](int32_t seed, auto* describe) {
    const auto run = owned(gridloom_run_new(model.get(), seed, options, &error), gridloom_run_free);
    gridloom_run_finish(run.get(), &error);
    return gridloom::parseJson(owned(describe(levelOf(run.get()).get(), &error), gridloom_bytes_free).get());
  };
  const auto deadEnds = [&](int32_t seed) {
    return gridloom::requiredMember<int>(jsonOf(seed, gridloom_level_analyze), "dead_ends");
  };
  int32_t seed = 3;
  REQUIRE(gridloom_best_of(model.get(), &seed, 8, "dead_ends", 1, options, &error) == 1);
  for (int index = 0; index < 8; ++index) CHECK(deadEnds(seed) <= deadEnds(gridloom_seed_derived(3, index)));
  const gridloom::Properties data = jsonOf(seed, gridloom_level_data);
  CHECK(gridloom::requiredMember<int>(data, "seed") == seed);
  CHECK((data.contains("entities") && !data.contains("cells")));
  CHECK(gridloom_best_of(model.get(), &seed, 8, "dead_end", 1, options, &error) == 0);
  CHECK(takeError().c_str() == doctest::Contains("did you mean 'dead_ends'"));
}

TEST_CASE_FIXTURE(CHost, "C: a map is drawn and read with a tileset of Tiled's") {
  const ScratchFolder folder;
  const std::string path = (folder / "a.tmx").string();
  gridloom_options_set_size(options, 4, 1, 1);
  gridloom_options_set_tileset(options, GRIDLOOM_SOURCE_DIR "/samples/art/meadow.tsx");
  gridloom_options_set_art(options, "B", "sand");
  gridloom_options_set_art(options, "W", "sand+tree");
  gridloom_options_set_embed(options, 1);
  const std::string xml = "<paint values='BW' value='W' where='x == 2'/>";
  const auto model = parse(xml);
  const auto run = start(xml);
  gridloom_run_finish(run.get(), &error);
  gridloom_level_save(owned(gridloom_run_level(run.get(), &error), gridloom_level_free).get(), path.c_str(), options,
                      &error);
  CHECK(readFile(path).find("<wangset ") != std::string::npos);
  const auto thirdCell = [&] {
    const auto level = owned(gridloom_level_read(path.c_str(), model.get(), options, &error), gridloom_level_free);
    REQUIRE(level != nullptr);
    return gridloom_level_cells(level.get())[2];
  };
  CHECK(thirdCell() == 1);
  gridloom_options_add_grid_layer(options, "tiles");
  CHECK(thirdCell() == 0);
}

TEST_CASE_FIXTURE(CHost, "C: a layer is copied as far as there is room") {
  gridloom_options_set_size(options, 3, 1, 1);
  const auto run = start("<sequence values='B'><layer name='h' expr='2 * x'/></sequence>");
  gridloom_run_finish(run.get(), &error);
  std::array<float, 3> numbers = {9, 9, 9};
  CHECK(gridloom_run_layer(run.get(), "h", numbers.data(), 2, &error) == 3);
  CHECK(numbers == std::array<float, 3>{0, 2, 9});
  CHECK(gridloom_run_layer(run.get(), "g", nullptr, 0, &error) == 0);
  CHECK(takeError().c_str() == doctest::Contains("'g'"));
}

TEST_CASE_FIXTURE(CHost, "C: the host's clock paces the progress, which can cancel") {
  double now = 0;
  int64_t turnsSeen = 0;
  gridloom_options_set_steps(options, 0);
  gridloom_options_set_clock(
      options, [](void* user) { return ++*static_cast<double*>(user); }, &now);
  const auto watch = [](void* user, int64_t turns, int64_t) -> int32_t {
    return (*static_cast<int64_t*>(user) = turns) < 5000 ? 1 : 0;
  };
  gridloom_options_set_progress(options, watch, &turnsSeen);
  const auto run = start("<one values='BW'><rule in='B' out='W'/><rule in='W' out='B'/></one>");
  CHECK(gridloom_run_finish(run.get(), &error) == GRIDLOOM_FAILED);
  CHECK(takeError().c_str() == doctest::Contains("cancelled"));
  CHECK((turnsSeen >= 5000 && now > 1));
}

TEST_CASE_FIXTURE(CHost, "C: another thread cancels a run that would never end") {
  gridloom_options_set_steps(options, 0);
  const auto run = start("<one values='BW'><rule in='B' out='W'/><rule in='W' out='B'/></one>");
  const std::jthread canceller(gridloom_run_cancel, run.get());
  CHECK(gridloom_run_finish(run.get(), &error) == GRIDLOOM_FAILED);
  CHECK(takeError().c_str() == doctest::Contains("cancelled"));
}

}  // namespace
