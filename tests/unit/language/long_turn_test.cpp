#include <doctest/doctest.h>

#include <array>
#include <atomic>
#include <string>
#include <thread>

#include "gridloom/gridloom.hpp"

namespace gridloom {
namespace {

/// Models whose first turn takes longer than any test would wait.
const std::array<std::string, 2> longTurns = {
    // Dominoes cannot cover an odd number of cells, which a search finds out only by trying.
    R"(<model size="15"><one values="BW" in="BB" out="WW" search="true"><observe value="B" to="W"/></one></model>)",
    // Nor can a checkerboard wrap round an odd side.
    R"(<model size="15"><wfc sample="checker" n="2" values="XO" tries="2000000000"/></model>)",
};

Model loadLongTurn(const std::string& xml) {
  return Model::parse(xml, "endless", {.resources = GRIDLOOM_SOURCE_DIR "/tests/cases/resources"});
}

void checkFailsInFirstTurn(Run& run, const std::string& message) {
  CHECK(toString(run.finish()) == "failed");
  CHECK(run.turns() == 1);
  CHECK(run.failure().message.substr(0, message.size()) == message);
}

TEST_CASE("progress is reported inside a long search or wfc turn, and the callback can cancel it") {
  for (const std::string& xml : longTurns) {
    INFO(xml);
    int reports = 0;
    const auto cancelAtThird = [&](const Progress& progress) {
      CHECK(progress.turnLimit == 99);
      return ++reports < 3;
    };
    Run run(loadLongTurn(xml), {.steps = 99, .onProgress = cancelAtThird});
    checkFailsInFirstTurn(run, "the run was cancelled");
    CHECK(reports == 3);
  }
}

TEST_CASE("another thread can cancel a long search or wfc turn") {
  for (const std::string& xml : longTurns) {
    INFO(xml);
    std::atomic_flag underWay;
    const auto announce = [&](const Progress&) {
      underWay.test_and_set();
      underWay.notify_one();
      return true;
    };
    Run run(loadLongTurn(xml), {.onProgress = announce});
    const std::jthread canceller([&] {
      underWay.wait(false);
      run.cancel();
    });
    checkFailsInFirstTurn(run, "the run was cancelled");
    announce({});  // So that a run that ended too soon does not hang the test.
  }
}

TEST_CASE("a timeout ends a long search or wfc turn") {
  for (const std::string& xml : longTurns) {
    INFO(xml);
    Run run(loadLongTurn(xml), {.timeout = 0.05});
    checkFailsInFirstTurn(run, "the run timed out");
  }
}

}  // namespace
}  // namespace gridloom
