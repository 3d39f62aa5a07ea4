// What the small models in tests/cases cannot show: chances, counts against a recount, and the limits.
#include <doctest/doctest.h>

#include <algorithm>
#include <string>

#include "gridloom/gridloom.hpp"

namespace gridloom {
namespace {

Level levelOfProgram(const std::string& xml, Size size, std::int32_t seed = 1) {
  Run run(Model::parse(xml), {.seed = seed, .size = size});
  REQUIRE(toString(run.finish()) == "done");
  return run.level();
}

double valueOfExpression(const std::string& expression) {
  const std::string xml = "<sequence values='B'><set meta='result' value=\"" + expression + "\"/></sequence>";
  return std::get<double>(levelOfProgram(xml, {1, 1}).meta.at("result").value);
}

std::string errorOfProgram(const std::string& xml, const LoadOptions& options = {}) {
  try {
    Model::parse(xml, "m.xml", options);
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

double shareOfValue(const Level& level, int value) {
  return static_cast<double>(std::ranges::count(level.cells, value)) / static_cast<double>(level.cells.size());
}

TEST_CASE("an expression has the same value whether it is worked out at load or in the run") {
  const std::pair<std::string, double> sums[] = {{"@ + 2 * 3", 7},
                                                 {"(@ + 2) * 3", 9},
                                                 {"10 - 4 - @", 5},
                                                 {"7 / (2 * @)", 3.5},
                                                 {"-@ % 4", 3},
                                                 {"-2 ^ (2 * @)", -4},
                                                 {"2 ^ 3 ^ (2 * @)", 512},
                                                 {"2 ^ -@", 0.5},
                                                 {"@ * 1e-1 + .5", 0.6},
                                                 {"not @ == 2", 1},
                                                 {"@ or @ and 0", 1},
                                                 {"(@ and 5) + (0 or @ * 7)", 2},
                                                 {"@ &lt; 2 and @ &lt;= 1 and @ >= 1", 1},
                                                 {"@ != 1 ? 10 : @ > 0 ? 20 : 30", 20},
                                                 {"if(@, 4, 5)", 4},
                                                 {"min(3, @, 2) + max(@, 5)", 6},
                                                 {"clamp(9 * @, 2, 4)", 4},
                                                 {"floor(-@ / 2) + ceil(@ / 2) + round(2.5 * @) + abs(-@)", 4},
                                                 {"sqrt(9 * @) + pow(2 * @, 3) + log(exp(@))", 12},
                                                 {"sin(@ * pi / 2) + cos(@ * pi)", 0},
                                                 {"lerp(2, 6, @ / 4) + smoothstep(0, 2, @)", 3.5},
                                                 {"@ + true + false", 2}};
  for (const auto& [pattern, expected] : sums) {
    for (const char* one : {"1", "width"}) {
      std::string expression;
      for (const char character : pattern) expression += character == '@' ? one : std::string(1, character);
      CHECK_MESSAGE(valueOfExpression(expression) == doctest::Approx(expected), expression);
    }
  }
}

TEST_CASE("count() keeps up with every kind of node, and changes no result") {
  const std::string stages = R"xml(
    <one in="B" out="W" steps="7"/> @ <all in="WB" out="RW" steps="2"/> @ <prl in="*" out="B" p="0.3" steps="9"/> @
    <prl in="BB" out="WR" p="0.01" steps="1"/> @ <path from="R" to="W" on="B" color="W" when="random > 0.2"/> @
    <convolution in="B" out="R" values="W" sum="2" neighborhood="Moore" steps="1"/> @
    <one in="WB" out="WW" steps="3"><observe value="R" from="B" to="B"/><observe value="B" to="BW"/>
      <observe value="W" to="W"/></one> @)xml";
  const auto program = [&](const std::string& probe) {
    std::string xml = "<repeat values='BWR' times='3'>";
    for (const char character : stages) xml += character == '@' ? probe : std::string(1, character);
    return xml + "</repeat>";
  };
  const Model counting = Model::parse(program(R"(<log message="{count('B')} {count('WR')}"/>)"));
  for (int seed = 0; seed < 12; ++seed) {
    const Size size{5 + 6 * seed, 30};
    int probes = 0;
    std::optional<Run> run;
    const auto recount = [&](const std::string& line) {
      const auto black = std::ranges::count(run->level().cells, 0);
      CHECK(line == std::to_string(black) + " " + std::to_string(size.volume() - black));
      ++probes;
    };
    run.emplace(counting, RunOptions{.seed = seed, .size = size, .onLog = recount});
    run->finish();
    CHECK(probes == 21);
    CHECK(run->level().cells == levelOfProgram(program(""), size, seed).cells);
  }
}

TEST_CASE("weights are relative chances for each match") {
  const std::string rules = "<rule in='B' out='W' weight='3'/><rule in='B' out='R'/>";
  CHECK(shareOfValue(levelOfProgram("<one values='BWR'>" + rules + "</one>", {100, 100}), 1) ==
        doctest::Approx(0.75).epsilon(0.01));
  CHECK(shareOfValue(levelOfProgram("<all values='BWR'>" + rules + "</all>", {100, 100}), 1) ==
        doctest::Approx(0.75).epsilon(0.01));
  const std::string guided =
      "<one values='BWRG' origin='true' temperature='1'>" + rules + "<field for='G' to='W' on='B'/></one>";
  CHECK(shareOfValue(levelOfProgram(guided, {30, 30}), 1) == doctest::Approx(0.75).epsilon(0.03));

  // One match of weight 8 against eight of weight 1.
  const Model model = Model::parse(
      "<one values='BWR' origin='true' steps='1'><rule in='W' out='R' weight='8'/><rule in='B' out='R'/></one>");
  int centres = 0;
  for (int seed = 0; seed < 1000; ++seed) {
    Run run(model, {.seed = seed * 7919, .size = Size{3, 3}});
    run.step();
    centres += run.level().at(1, 1) == 2 ? 1 : 0;
  }
  CHECK(std::abs(centres - 500) < 60);
}

TEST_CASE("random() covers its range evenly, and leaves the rules' choices alone") {
  const std::string fill = "<one in='B' out='W' steps='20'/></sequence>";
  const Level level = levelOfProgram(R"xml(<sequence values="BW"><repeat times="3000">
      <set name="die" value="random(1, 6)"/> <require test="die >= 1 and 6 >= die and die == floor(die)"/>
      <set name="sum" value="sum + die + random + random(2)"/></repeat><set meta="mean" value="sum / 3000"/>)xml" +
                                         fill,
                                     {9, 9});
  CHECK(std::get<double>(level.meta.at("mean").value) == doctest::Approx(4.5).epsilon(0.02));
  CHECK(level.cells == levelOfProgram("<sequence values='BW'>" + fill, {9, 9}).cells);
}

TEST_CASE("a level's seed makes it again, whoever asked for the retries") {
  const auto withRetries = [](const std::string& retries) {
    return Model::parse("<model size='6' retries='" + retries +
                        "'><sequence values='BW'><prl in='B' out='W' p='0.5' steps='1'/>"
                        "<require test=\"count('W') == 12\"/></sequence></model>");
  };
  for (const char* own : {"0", "5000"}) {
    const Model model = withRetries(own);
    Run first(model, {.seed = 3, .retries = 5000});
    REQUIRE(toString(first.finish()) == "done");
    CHECK(first.seed() != 3);
    CHECK(first.level().seed == (own == std::string("0") ? first.seed() : 3));
    Run again(model, {.seed = first.level().seed});
    again.finish();
    CHECK(again.level().cells == first.level().cells);
  }
}

TEST_CASE("an error in a procedure names the calls that led to it") {
  const std::string error = errorOfProgram(R"(<sequence values="BW">
<define name="inner"><param name="to"/><one in="B" out="{to}"/></define>
<define name="outer"><call name="inner" to="X"/></define>
<call name="outer"/></sequence>)");
  CHECK(error.starts_with("m.xml:2:57: error: unknown symbol 'X'"));
  CHECK(error.find("m.xml:3:22: note: called from here") < error.find("m.xml:4:1: note: called from here"));
  CHECK(error.find("m.xml:4:1") != std::string::npos);
}

TEST_CASE("an unknown setting is an error with a guess") {
  CHECK(errorOfProgram("<one values='BW' in='B' out='W'><param name='length' default='1'/></one>",
                       {.params = {{"lenght", "2"}}}) ==
        "m.xml: error: the model has no parameter 'lenght'; did you mean 'length'?");
}

TEST_CASE("whatever doubles with each call is stopped at a limit") {
  const auto chain = [](const std::string& call, const std::string& leaf, int length = 40) {
    std::string xml = "<sequence values='BW'><call name='p0' n='width'/>";
    for (int i = 0; i <= length; ++i) {
      std::string body;
      for (const char character : call)
        body += character == '@' ? "p" + std::to_string(i + 1) : std::string(1, character);
      xml += "<define name='p" + std::to_string(i) + "'><param name='n'/>" + (i < length ? body : leaf) + "</define>";
    }
    return errorOfProgram(xml + "</sequence>");
  };
  CHECK(chain("<call name='@' n='1'/><call name='@' n='1'/>", "").c_str() ==
        doctest::Contains("parameters expand past the limit"));
  CHECK(chain("<call name='@' n='n + n'/>", "<repeat times='n'/>").c_str() == doctest::Contains("expand past"));
  CHECK(chain("<call name='@' n='n + n'/>", "<repeat times='n'/>", 12).c_str() ==
        doctest::Contains("limit of 2000 terms"));
  CHECK(chain("<call name='@' n='{n}{n}'/>", "").c_str() == doctest::Contains("limit of 65536 bytes"));
  const std::string brackets = std::string(200000, '(') + "1" + std::string(200000, ')');
  CHECK(errorOfProgram("<repeat values='B' times='" + brackets + "'/>").c_str() ==
        doctest::Contains("nested deeper than the limit"));
}

}  // namespace
}  // namespace gridloom
