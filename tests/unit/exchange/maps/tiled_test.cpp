#include <doctest/doctest.h>

#include <random>
#include <string>

#include "exchange/formats/format.hpp"
#include "gridloom/gridloom.hpp"
#include "level_text.hpp"
#include "scratch_folder.hpp"

namespace gridloom {
namespace {

using doctest::Contains;

std::vector<LegendEntry> legend() {
  return {{"#", {1, 2, 3}, "wall", true}, {"<", {200, 200, 200}, "floor"}, {"ö", {0, 0, 255}, "\"deep\" & cold", true}};
}

Level randomLevel(Size size) {
  Level level{"a <model>", -7, {{"rooms", {3.0}}}, size, legend()};
  level.meta = {{"steps", {12.0}}};
  std::mt19937 random(size.width);
  for (int i = 0; i < size.volume(); ++i) level.cells.push_back(random() % 3);
  const Properties properties{{"big", {1e12}},
                              {"round", {1e6}},
                              {"third", {1.0 / 3}},
                              {"yes", {true}},
                              {"text", {std::string("[1]\n\t</map>")}},
                              {"odd.json", {std::string("{")}},
                              {"list", {std::vector<Property>{{1.0}, {Properties{{"a", {false}}}}}}}};
  level.entities = {{"key", 2, 1, size.depth - 1, 0, 0, properties}, {"room", 1, 0, 0, 2, 2}, {"mark", 0, 1}};
  return level;
}

/// A map of 2x1 cells, whose tiles are a wall by symbol, a floor by name, a stranger, and a blank.
std::string tmx(const std::string& content, const std::string& attributes = R"(width="2" height="1")") {
  return "<map " + attributes + R"( tilewidth="8" tileheight="8"><tileset firstgid="1">
    <tile id="0"><properties><property name="symbol" value="#"/></properties></tile>
    <tile id="1" class="floor"/>
    <tile id="2"><properties><property name="symbol" value="Q"/></properties></tile></tileset>)" +
         content + "</map>";
}

std::string layer(const std::string& data, const std::string& format = R"(encoding="csv")") {
  return R"(<layer name="ground"><data )" + format + ">" + data + "</data></layer>";
}

Level loaded(const std::string& text, const char* name = "map.tmx") {
  const ScratchFolder folder;
  writeFile(folder / name, text);
  return loadLevel(folder / name, legend());
}

TEST_CASE("a Tiled map gives back the whole level, flat or not, with or without a tileset") {
  const ScratchFolder folder;
  for (const char* name : {"map.tmx", "map.tmj"}) {
    for (const Size size : {Size{9, 5}, Size{3, 4, 3}}) {
      for (const SaveOptions& options : {SaveOptions{.scale = 7}, SaveOptions{.tileset = loadTileset("stone")}}) {
        CAPTURE(std::string(name));
        const Level level = randomLevel(size);
        save(level, folder / name, options);
        const Level read = loadLevel(folder / name);
        CHECK(levelText(read) == levelText(level));
        CHECK(read.legend == level.legend);
        CHECK(read.entities == level.entities);
        CHECK(std::tie(read.model, read.seed, read.params, read.meta) ==
              std::tie(level.model, level.seed, level.params, level.meta));
      }
    }
  }
}

TEST_CASE("a map names the image beside it without a folder") {
  const ScratchFolder folder;
  save(randomLevel({3, 3}), folder / "deep/a.b.tmx");
  CHECK(readFile(folder / "deep/a.b.tmx").find(R"(source="a.b.tiles.png")") != std::string::npos);
  CHECK(readFile(folder / "deep/a.b.tiles.png").starts_with("\x89PNG"));
}

TEST_CASE("if either the map or its image cannot be written, the other stays as it was") {
  for (const auto& [blocked, kept] : {std::pair("a.tmj", "a.tiles.png"), std::pair("a.tiles.png", "a.tmj")}) {
    const ScratchFolder folder;
    std::filesystem::create_directory(folder / blocked);
    writeFile(folder / kept, "old");
    CHECK_THROWS_AS(checkSave({3, 3}, folder / "a.tmj"), Error);
    CHECK_THROWS_AS(save(randomLevel({3, 3}), folder / "a.tmj"), Error);
    CHECK(readFile(folder / kept) == "old");
    CHECK(folder.entries() == 2);
  }
}

TEST_CASE("a tile is known by its symbol or else its name, however it is flipped or packed") {
  CHECK(levelText(loaded(tmx(layer("2,1")))) == "<#\n");
  CHECK(levelText(loaded(tmx(layer("<tile gid='2'/><tile/>", "")))) == "<#\n");
  CHECK(levelText(loaded(tmx(layer("2147483650,0")))) == "<#\n");
  CHECK(levelText(loaded(tmx(layer("AgAA4AEAAAA=", R"(encoding="base64")")))) == "<#\n");
}

TEST_CASE("without a legend, a map's tiles must have symbols of one character") {
  const ScratchFolder folder;
  std::string text = tmx(layer("1,3"));
  writeFile(folder / "map.tmx", text);
  CHECK(levelText(loadLevel(folder / "map.tmx")) == "#Q\n");
  writeFile(folder / "map.tmx", text.insert(text.find('Q'), "Q"));
  CHECK_THROWS_WITH_AS(loadLevel(folder / "map.tmx"), Contains("one character, not 'QQ'"), Error);
}

TEST_CASE("a layer without a z paints over the one before, also from inside a group") {
  CHECK(levelText(loaded(tmx(layer("2,2") + "<group>" + layer("0,1") + "</group>"))) == "<#\n");
}

TEST_CASE("a map may keep its tileset in another file") {
  const ScratchFolder folder;
  writeFile(folder / "art/a.tsx", R"(<tileset><tile id="0" type="floor"/></tileset>)");
  writeFile(folder / "b.tsj", R"({"tiles": [{"id": 1, "type": "floor"}]})");
  writeFile(folder / "map.tmx",
            tmx(R"(<tileset firstgid="5" source="art/a.tsx"/><tileset firstgid="9" source="b.tsj"/>)" + layer("5,10")));
  CHECK(levelText(loadLevel(folder / "map.tmx", legend())) == "<<\n");
}

TEST_CASE("objects that were placed by hand fall into the cells that they touch") {
  const Level level = loaded(tmx(layer("1,1") + R"(<objectgroup>
    <object id="2" name="pit" x="6.5" y="1" width="3" height="40"/>
    <object id="1" gid="2" x="7" y="9" width="8" height="8"/></objectgroup>)"));
  CHECK(level.entities == std::vector<Entity>{{"floor", 1, 0}, {"pit", 0, 0, 0, 2, 1}});
}

TEST_CASE("a tile object stands where its tileset's alignment puts it") {
  const auto cellOf = [](const std::string& alignment, const std::string& size = R"(width="16" height="16")") {
    const ScratchFolder folder;
    writeFile(folder / "a.TSJ", R"({"objectalignment": ")" + alignment + R"("})");
    const std::string objects = R"(<objectgroup><object gid="5" x="12" y="12" )" + size + "/></objectgroup>";
    writeFile(folder / "a.tmx", tmx(R"(<tileset firstgid="5" source="a.TSJ"/>)" + layer("1,1,1,1,1,1,1,1,1") + objects,
                                    R"(width="3" height="3")"));
    const Entity entity = loadLevel(folder / "a.tmx", legend()).entities.at(0);
    return std::to_string(entity.x) + "," + std::to_string(entity.y);
  };
  CHECK(cellOf("unspecified") == "2,0");
  CHECK(cellOf("topleft") == "2,2");
  CHECK(cellOf("center") == "1,1");
  CHECK(cellOf("right") == "0,1");
  CHECK(cellOf("bottom") == "1,0");
  CHECK(cellOf("topleft", "") == "2,2");
}

TEST_CASE("a map that was typed may have spaces round its numbers and flags in any case") {
  const Level level = loaded(tmx(layer(" 2 , 1 ") + R"(<objectgroup><object name="a" x=" 8 "><properties>
    <property name="on" type="bool" value=" True "/><property name="n" type="int" value=" 3"/>
    </properties></object></objectgroup>)",
                                 R"(width=" 2" height="1 " infinite="False")"));
  CHECK(levelText(level) == "<#\n");
  CHECK(level.entities == std::vector<Entity>{{"a", 1, 0, 0, 0, 0, {{"on", {true}}, {"n", {3.0}}}}});
}

TEST_CASE("the tilesets of a map share one limit") {
  const ScratchFolder folder;
  std::string sheets;
  for (const std::string name : {"a.tsx", "b.tsx"}) {
    writeFile(folder / name, "<tileset/>" + std::string(16 << 20, ' '));
    sheets += R"(<tileset firstgid="9" source=")" + name + R"("/>)";
  }
  writeFile(folder / "a.tmx", tmx(sheets + layer("1,1")));
  CHECK_THROWS_WITH_AS(loadLevel(folder / "a.tmx"), Contains("over the limit of 32 MB"), Error);
}

TEST_CASE("what stands for no value, or lies outside, is left in the map with a warning") {
  MemoryFiles files(
      {{"a.tmx", tmx(layer("2,4") + layer("4,0") + "<objectgroup>\n<object id='4' x='16'/></objectgroup>")}});
  std::vector<Diagnostic> warnings;
  const Level level = loadLevel("a.tmx", legend(), files, {.warnings = &warnings});
  CHECK(levelText(level) == "<#\n");
  CHECK(level.entities.empty());
  REQUIRE(warnings.size() == 2);
  CHECK(warnings[0].message == "the tiles in 1 cell stand for no value, and count as '#'");
  CHECK(toString(warnings[1]).starts_with("a.tmx:5:2: warning: the object 4 lies outside"));
  CHECK(encode(level, "b.tmx", {}, files).front().bytes.find(R"(<object id="4" x="16"/>)") != std::string::npos);
}

TEST_CASE("only the objects of the entities that have changed are written anew") {
  MemoryFiles files({{"maps/a.tmx", tmx(layer("1,2") + R"(<objectgroup name="things">
    <object id="3" name="Ann" type="guard" x="1.5" y="2"><properties><property name="hue" type="color" value="#ff000000"/>
      <property name="old" value="x"/></properties><polyline points="0,0 5,5"/></object>
    <object id="7" name="gone" type="coin" x="9" y="1"/>
    <object id="8" name="stays" type="coin" x="10" y="1"/></objectgroup>)")}});
  Level level = loadLevel("maps/a.tmx", legend(), files);
  REQUIRE(level.entities.size() == 3);
  level.entities[0].x = 1;
  level.entities[0].properties = {{"hue", {std::string("#ffffffff")}}};
  level.entities.erase(level.entities.begin() + 1);
  level.entities.push_back({"coin"});
  save(level, "b.tmx", {}, files);
  CHECK(loadLevel("b.tmx", legend(), files).entities == level.entities);
  const std::string text = files.read("b.tmx").value_or("");
  for (const char* part : {R"(id="3" name="Ann" type="guard" x="9.5" y="2")", R"(type="color")", "0,0 5,5", "stays",
                           R"(id="9" name="coin")", R"(nextobjectid="10")"}) {
    CHECK_MESSAGE(text.find(part) != std::string::npos, std::string(part));
  }
  for (const char* part : {"gone", "old", "entities"}) CHECK(text.find(part) == std::string::npos);
}

TEST_CASE("a new entity is read back in its cell, whatever the map's orientation") {
  for (const std::string shape : {R"("isometric")", R"("staggered" staggeraxis="y" staggerindex="odd")",
                                  R"("hexagonal" hexsidelength="4" staggeraxis="x" staggerindex="even")"}) {
    MemoryFiles files({{"a.tmx", tmx(layer("1,1,1,1,1,1"), R"(width="3" height="2" orientation=)" + shape)}});
    Level level = loadLevel("a.tmx", legend(), files);
    for (int cell = 0; cell < 12; ++cell)
      level.entities.push_back({cell < 6 ? "floor" : "mark", cell % 3, cell / 3 % 2});
    level.entities.push_back({"room", 1, 0, 0, 2, 2});
    save(level, "b.tmj", {}, files);
    CHECK(loadLevel("b.tmj", legend(), files).entities == level.entities);
  }
}

TEST_CASE("a bad map is refused with the reason") {
  const std::string zlib = R"(encoding="base64" compression="zlib")";
  const auto object = [](const std::string& xml) {
    return tmx(layer("1,1") + "<objectgroup>" + xml + "</objectgroup>");
  };
  std::string groups;
  for (int i = 0; i < 300; ++i) groups = "<group>" + std::move(groups) + "</group>";
  const std::vector<std::pair<std::string, const char*>> cases{
      {tmx(layer("1,3")), "the tile at x=1, y=0 of the layer 'ground': no value has the symbol 'Q'"},
      {tmx(layer("1,1,1")), "do not fit the map's size"},
      {tmx(layer("1,x")), "'x' is not the number of a tile"},
      {tmx(layer("1,-1")), "not -1"},
      {tmx(layer("AAAA", zlib)), "damaged"},
      {tmx(layer("AAAA", zlib), R"(width="9000" height="9000")"), "damaged"},
      {tmx(layer("AAAA", zlib), R"(width="99999" height="99999")"), "over the limit"},
      {tmx(layer("AAAA", R"(encoding="base64" compression="zstd")")), "damaged"},
      {tmx(layer("AAAA", R"(encoding="base64" compression="lzma")")), "unknown compression 'lzma'"},
      {tmx(layer("<tile/>", "")), "do not fit the map's size"},
      {tmx(layer("0102", R"(encoding="hex")")), "unknown encoding 'hex'"},
      {tmx("\n" + layer("1,3")), "map.tmx:5:2: error: the tile"},
      {tmx("", R"(width="0" height="1")"), "a side of the map"},
      {tmx(R"(<tileset firstgid="4294967295"/>)"), "'firstgid' must be a whole number"},
      {"", "malformed XML"},
      {tmx(groups), "nested more than"},
      {tmx(R"(<tileset source="gone.tsx"/>)"), "cannot use the tileset 'gone.tsx'"},
      {object(R"(<object template="a.tx"/>)"), "cannot use the template 'a.tx'"},
      {"<map>\n<layer>\n</map>", "map.tmx:3"},
      {object("\n<object x='left'/>"), "map.tmx:5:2: error: 'x' must be a number"},
      {object(R"(<object><properties><property name="on" type="bool" value="ja"/></properties></object>)"),
       "'on' must be true or false, not 'ja'"},
      {"<model/>", "not a Tiled map"}};
  for (const auto& bad : cases) CHECK_THROWS_WITH_AS(loaded(bad.first), Contains(bad.second), Error);
}

/// A map like that of tmx(), whose layers begin on line 3.
std::string tmj(const std::string& layers) {
  return R"({"width": 2, "height": 1, "tilewidth": 8, "tileheight": 8, "properties": [{"name": "seed", "value": 0.5}],
    "tilesets": [{"firstgid": 1, "tiles": [{"id": 0, "type": "wall"}, {"id": 1, "class": "floor"}]}], "layers": [
)" + layers +
         "]}";
}

std::string tmjLayer(const std::string& data) { return R"({"type": "tilelayer", "data": )" + data + "}"; }

TEST_CASE("each layer of a JSON map has its own array, also inside a group") {
  const std::string group = R"({"type": "group", "layers": [)" + tmjLayer("[0, 1]") + "]}";
  CHECK(levelText(loaded(tmj(tmjLayer("[2, 2]") + "," + group), "a.tmj")) == "<#\n");
}

TEST_CASE("a bad JSON map is refused with the line and the reason") {
  const std::vector<std::pair<std::string, const char*>> cases{
      {"{}", "not a Tiled map"},
      {"{\n\n?", "a.tmj:3"},
      {R"({"layers": [], "width": "two"})", "'width' must be a number, not 'two'"},
      {tmj("7"), "a.tmj:3:2: error: 'layers/0' must be an object"},
      {tmj(tmjLayer("[1]") + "," + tmjLayer("[1, 1, 1]")), "a.tmj:3:1: error: the tiles of a layer are damaged"},
      {tmj(R"({"type": "tilelayer"})"), "a.tmj:3:1: error: the tiles of a layer are damaged"},
      {tmj(tmjLayer("[1,\n0.5]")), "a.tmj:4:3: error: the number of a tile"},
      {tmj(tmjLayer("[1, null]")), "must be a list of numbers"}};
  for (const auto& bad : cases) CHECK_THROWS_WITH_AS(loaded(bad.first, "a.tmj"), Contains(bad.second), Error);
}

TEST_CASE("a map with a few bytes changed is read as a sound level, or refused") {
  const ScratchFolder folder;
  std::mt19937 random(1);
  for (const char* name : {"map.tmx", "map.tmj"}) {
    save(randomLevel({3, 3, 2}), folder / name);
    const std::string whole = readFile(folder / name);
    int refused = 0;
    for (int attempt = 0; attempt < 300; ++attempt) {
      std::string text = whole;
      text[random() % text.size()] = "0189-e\"[,"[random() % 9];
      try {
        const Level level = loaded(text, name);
        CHECK(!toText(level).empty());
      } catch (const Error& error) {
        CHECK(error.diagnostics().front().file.ends_with(name));
        ++refused;
      }
    }
    CHECK(refused > 0);
  }
}

}  // namespace
}  // namespace gridloom
