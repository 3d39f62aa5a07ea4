#include <doctest/doctest.h>

#include <sstream>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "gridloom/gridloom.hpp"
#include "level_text.hpp"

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

TEST_CASE(
    "every example in the README and the language reference runs without warnings, and gives the grid shown after it") {
  const std::vector<CodeBlock> blocks =
      codeBlocks(readFile(GRIDLOOM_SOURCE_DIR "/README.md") + readFile(GRIDLOOM_SOURCE_DIR "/docs/language.md"));
  int compared = 0;
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    if (blocks[i].language != "xml") continue;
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
