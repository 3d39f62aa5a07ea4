#include <doctest/doctest.h>

#include <algorithm>
#include <pugixml.hpp>
#include <string>

#include "core/built_in.hpp"
#include "gridloom/gridloom.hpp"

namespace gridloom {
namespace {

Level finished(const Model& model, RunOptions options) {
  Run run(model, std::move(options));
  CHECK(toString(run.finish()) == "done");
  return run.level();
}

bool someModelHas(const char* xpath) {
  return std::ranges::any_of(builtInFiles(), [&](const BuiltInFile& file) {
    pugi::xml_document document;
    return file.path.starts_with("models/") && document.load_buffer(file.bytes.data(), file.bytes.size()) &&
           document.select_node(xpath);
  });
}

TEST_CASE("every built-in model loads without warnings, and ends with a level of its own for each seed") {
  REQUIRE(Model::builtIn().size() >= 12);
  for (const std::string& name : Model::builtIn()) {
    CAPTURE(name);
    const Model model = Model::load(name);
    for (const Diagnostic& warning : model.warnings()) FAIL_CHECK(toString(warning));
    CHECK(!model.description().empty());
    Level previous;
    for (const std::int32_t seed : {1, 90210, -1234567}) {
      CAPTURE(seed);
      const Level level = finished(model, {.seed = seed});
      CHECK(level.cells != previous.cells);
      previous = level;
    }
  }
}

TEST_CASE("between them, the built-in models show the whole language") {
  for (const std::string xpath : {"//one", "//all", "//prl", "//markov", "//sequence", "//map", "//path",
                                  "//convolution", "//convchain", "//wfc[@sample]", "//wfc[@tileset]", "//union",
                                  "//field", "//observe", "//*[@search]", "//*[@file]", "//*[@fin]", "//*[@fout]"}) {
    CHECK_MESSAGE(someModelHas(xpath.c_str()), xpath);
  }
}

}  // namespace
}  // namespace gridloom
