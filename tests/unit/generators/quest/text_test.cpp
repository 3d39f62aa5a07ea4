#include <doctest/doctest.h>

#include <locale>
#include <string>
#include <vector>

#include "gridloom/quest.hpp"
#include "scratch_folder.hpp"

namespace gridloom {
namespace {

/// The file as editors save it, with CRLF: in Windows-1252, in UTF-16 and in UTF-8 with a byte-order mark.
std::vector<std::string> savedForms(const std::string& latin1) {
  std::vector<std::string> forms{"", "\xFF\xFE", "\xEF\xBB\xBF"};
  for (const char letter : latin1) {
    const std::string bytes = letter == '\n' ? "\r\n" : std::string(1, letter);
    forms[0] += bytes;
    for (const char byte : bytes) forms[1] += {byte, '\0'};
    forms[2] += letter == '\xE9' ? "é" : bytes;
  }
  return forms;
}

TEST_CASE("a quest's universe and its saved state are read however they were saved") {
  const Quest plain(
      Universe::parse("<universe><object name='clé' count='2' states='ici ôté'>"
                      "<event name='go' to='ôté'/></object></universe>"));
  const std::string typed =
      "\n\n<?xml version='1.0'?>\n<universe><object name=' cl\xE9 ' count=' 2 '\n"
      "states='ici\n&#244;t\xE9'><event name='go' to='&#244;t\xE9'/></object></universe>\n";
  for (const std::string& form : savedForms(typed)) CHECK(Quest(Universe::parse(form)).toJson() == plain.toJson());

  QuestPlay play(plain);
  play.send(plain.nodes()[0].object, "go");
  std::string state = play.save();
  for (std::size_t at = state.find("\\u00e9"); at != std::string::npos; at = state.find("\\u00e9"))
    state.replace(at, 6, "\xE9");
  for (const std::string& form : savedForms("\n" + state)) {
    QuestPlay restored(plain);
    restored.restore(form);
    CHECK(restored.state(plain.nodes()[0].object) == "ôté");
  }
}

/// Makes streams write 1234.5 as 1.2.3.4,5 while it lasts.
class OddLocale {
 public:
  OddLocale() = default;
  OddLocale(const OddLocale&) = delete;
  OddLocale& operator=(const OddLocale&) = delete;
  ~OddLocale() { std::locale::global(before_); }

 private:
  struct Punctuation : std::numpunct<char> {
    [[nodiscard]] char do_decimal_point() const override { return ','; }
    [[nodiscard]] char do_thousands_sep() const override { return '.'; }
    [[nodiscard]] std::string do_grouping() const override { return "\1"; }
  };

  std::locale before_ = std::locale::global(std::locale(std::locale::classic(), new Punctuation));
};

TEST_CASE("a quest's files do not depend on the host's locale") {
  const ScratchFolder folder;
  const auto files = [&] {
    const Quest quest(Universe::load("castle"), {.seed = 12345, .nodes = 30, .optional = 0.25});
    std::string all = QuestPlay(quest).save();
    for (const char* name : {"q.json", "q.dot", "q.svg"}) {
      quest.save(folder / name);
      all += readFile(folder / name);
    }
    return all;
  };
  const std::string usual = files();
  const OddLocale locale;
  CHECK(files() == usual);
}

}  // namespace
}  // namespace gridloom
