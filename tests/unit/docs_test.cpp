#include <doctest/doctest.h>

#include <filesystem>
#include <sstream>
#include <string>
#include <vector>

#include "gridloom/gridloom.hpp"
#include "language/compiler/cell_functions.hpp"
#include "language/compiler/functions.hpp"
#include "language/expressions/arithmetic.hpp"
#include "language/loading/expansion.hpp"
#include "language/loading/job.hpp"
#include "language/nodes/kinds.hpp"
#include "language/universes/universe_reader.hpp"
#include "level_text.hpp"
#include "scratch_folder.hpp"

namespace gridloom {
namespace {

struct CodeBlock {
  std::string language;
  std::string text;
};

std::vector<CodeBlock> codeBlocks(const std::string& markdown) {
  std::vector<CodeBlock> blocks;
  std::istringstream lines(markdown);
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with("```")) continue;
    CodeBlock& block = blocks.emplace_back(CodeBlock{line.substr(3), ""});
    while (std::getline(lines, line) && line != "```") block.text += line + '\n';
  }
  return blocks;
}

std::string wholeManual() {
  std::string text = readFile(GRIDLOOM_SOURCE_DIR "/README.md");
  for (const auto& page : std::filesystem::directory_iterator(GRIDLOOM_SOURCE_DIR "/docs")) {
    if (page.path().extension() == ".md") text += readFile(page.path());
  }
  return text;
}

void checkNamed(const std::string& manual, std::string_view name) {
  const std::string quoted = "`" + std::string(name);
  const bool named = manual.find(quoted + "`") != std::string::npos || manual.find(quoted + "(") != std::string::npos;
  CHECK_MESSAGE(named, "the manual lacks " << quoted << "`");
}

void checkNamed(const std::string& manual, const ElementSpec& element) {
  checkNamed(manual, element.name);
  for (const AttributeSpec& attribute : element.attributes) checkNamed(manual, attribute.name);
  for (const ElementSpec* part : element.parts) checkNamed(manual, *part);
}

TEST_CASE("the manual names every element, attribute and function") {
  const std::string manual = wholeManual();
  checkNamed(manual, modelSpec());
  checkNamed(manual, quest::universeSpec());
  for (const NodeKind& kind : nodeKinds()) checkNamed(manual, kind.spec);
  for (const ElementSpec* element : expandedSpecs()) checkNamed(manual, *element);
  for (const Arithmetic& function : arithmetic()) checkNamed(manual, function.name);
  for (const CellFunction& function : cellFunctions()) checkNamed(manual, function.name);
  for (const RunFunction& function : runFunctions()) checkNamed(manual, function.name);
}

TEST_CASE("every universe in the manual gives a quest without warnings") {
  int universes = 0;
  for (const CodeBlock& block : codeBlocks(wholeManual())) {
    if (!block.text.starts_with("<universe>")) continue;
    const Universe universe = Universe::parse(block.text);
    CHECK(universe.warnings().empty());
    CHECK(!Quest(universe).solution().empty());
    ++universes;
  }
  CHECK(universes > 0);
}

TEST_CASE("every model in the manual runs without warnings, and gives the grid shown after it") {
  const std::vector<CodeBlock> blocks = codeBlocks(wholeManual());
  int compared = 0;
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    const std::string& xml = blocks[i].text;
    const std::string root = xml.substr(1, xml.find_first_of(" >") - 1);
    if (blocks[i].language != "xml" || (root != "model" && findKind(root) == nullptr)) continue;
    INFO(blocks[i].text);
    const Model model = Model::parse(blocks[i].text);
    for (const Diagnostic& warning : model.warnings()) FAIL_CHECK(toString(warning));
    Run run(model, {.seed = 1});
    CHECK(toString(run.finish()) == "done");
    if (i + 1 < blocks.size() && blocks[i + 1].language == "text") {
      CHECK(levelText(run.level()) == blocks[i + 1].text);
      ++compared;
    }
  }
  CHECK(compared > 0);
}

}  // namespace
}  // namespace gridloom
