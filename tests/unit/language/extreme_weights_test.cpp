// However unequal the weights or low the temperature, matches that are equally good must be equally likely.
#include <doctest/doctest.h>

#include <map>
#include <string>

#include "gridloom/gridloom.hpp"
#include "gridloom/seeds.hpp"
#include "level_text.hpp"

namespace gridloom {
namespace {

/// How often each level comes of 600 seeds, from a row of symbols.
std::map<std::string, int> outcomesOf(const std::string& xml, const std::string& row) {
  const Model model = Model::parse(xml, "model", {.size = Size{static_cast<int>(row.size()), 1}});
  const auto start = std::make_shared<const Level>(loadLevel("a.txt", model.legend(), MemoryFiles({{"a.txt", row}})));
  std::map<std::string, int> counts;
  for (int index = 0; index < 600; ++index) {
    ++counts[levelText(Run(model, {.seed = derivedSeed(1, index), .start = start}).result()).substr(0, row.size())];
  }
  return counts;
}

void checkShares(const std::map<std::string, int>& counts, const std::map<std::string, int>& expected) {
  CHECK(counts.size() == expected.size());
  for (const auto& [row, count] : expected) {
    const std::string& level = row;  // Clang 14 cannot capture a binding.
    CAPTURE(level);
    REQUIRE(counts.contains(row));
    CHECK(std::abs(counts.at(row) - count) < 50);
  }
}

std::string modelOfSlightRules(const std::string& kind, const std::string& slight, const std::string& temperature) {
  const std::string field = "<field for='L' to='T' on='B'/><field for='R' to='T' on='B'/>";
  return "<" + kind + " values='BLRXT' steps='1' " +
         (temperature.empty() ? ">" : "temperature='" + temperature + "'>" + field) +
         "<rule in='X' out='B' weight='1e9'/><rule in='B' out='L' weight='" + slight +
         "'/><rule in='B' out='R' weight='3 * " + slight + "'/></" + kind + ">";
}

TEST_CASE("slight rules keep their chances beside a mighty one") {
  for (const std::string kind : {"one", "all"}) {
    for (const std::string slight : {"1", "1e-200"}) {
      for (const std::string temperature : {"", "0", "0.001", "5"}) {
        const std::string xml = modelOfSlightRules(kind, slight, temperature);
        CAPTURE(xml);
        checkShares(outcomesOf(xml, "BT"), {{"LT", 150}, {"RT", 450}});
      }
    }
  }
}

TEST_CASE("no weight is so slight that it turns its rule off") {
  const std::string rules = "<rule in='X' out='B' weight='1e9'/><rule in='B' out='W' weight='1e-320'/>";
  checkShares(outcomesOf("<one values='BWX'>" + rules + "</one>", "B"), {{"W", 600}});
  checkShares(outcomesOf("<all values='BWX'>" + rules + "</all>", "B"), {{"W", 600}});
}

TEST_CASE("at a very low temperature the best matches win, each as often") {
  for (const std::string temperature : {"0.05", "0.001", "1e-300"}) {
    CAPTURE(temperature);
    const std::string xml = "<one values='BWT' steps='1' temperature='" + temperature +
                            "'><rule in='B' out='W'/><field for='W' to='T' on='B'/></one>";
    checkShares(outcomesOf(xml, "BBBBBTB"), {{"BBBBWTB", 300}, {"BBBBBTW", 300}});
  }
}

}  // namespace
}  // namespace gridloom
