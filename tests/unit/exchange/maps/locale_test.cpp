#include <doctest/doctest.h>

#include <clocale>
#include <cstdlib>
#include <locale>
#include <map>
#include <string>

#include "exchange/formats/format.hpp"
#include "gridloom/gridloom.hpp"
#include "scratch_folder.hpp"

#ifdef __GLIBC__
namespace gridloom {
namespace {

/// While it lives, C and C++ write 1.234,5. The locale is compiled here, since a machine need not have any.
class CommaLocale {
 public:
  CommaLocale() {
    writeFile(folder_ / "characters", "<code_set_name> ASCII\nCHARMAP\n<U0000>..<U007F> \\x00\nEND CHARMAP\n");
    writeFile(folder_ / "source", "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \".\"\ngrouping 3\nEND LC_NUMERIC\n");
    const std::string here = (folder_ / "").string();
    const std::string command = "cd '" + here + "' && localedef -c -f ./characters -i ./source ./comma 2>/dev/null";
    REQUIRE(std::system(command.c_str()) != -1);  // It warns of the categories that are left out.
    setenv("LOCPATH", here.c_str(), 1);
    const bool found = std::setlocale(LC_NUMERIC, "comma") != nullptr;
    unsetenv("LOCPATH");
    REQUIRE(found);
    std::locale::global(std::locale(std::locale::classic(), new Punctuation));
  }
  ~CommaLocale() { std::locale::global(std::locale::classic()); }

 private:
  struct Punctuation : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    char do_thousands_sep() const override { return '.'; }
    std::string do_grouping() const override { return "\3"; }
  };

  ScratchFolder folder_;
};

std::map<std::string, std::string> inEveryFormat(const Level& level, const ScratchFolder& folder) {
  std::map<std::string, std::string> files;
  for (const Format* format : allFormats()) {
    const std::string name = "a" + std::string(format->extension);
    save(level, folder / name, {.scale = 3});  // An odd scale puts the middle of a cell between two pixels.
    files[name] = readFile(folder / name);
  }
  for (const char* name : {"layer.csv", "layer.png", "layer.glb"}) {
    saveLayer(level, std::vector(level.cells.size(), 1234.5F), folder / name);
    files[name] = readFile(folder / name);
  }
  return files;
}

TEST_CASE("the host's locale changes no file that is written or read") {
  const Properties numbers{{"weight", {1234.5}}};
  const Level level{
      "m", 1234567, numbers, {1001, 2}, {{"a"}}, std::vector<std::uint8_t>(2002), {{"key", 1000, 1, 0, 0, 0, numbers}}};
  const ScratchFolder folder;
  const auto plain = inEveryFormat(level, folder);
  const CommaLocale comma;
  REQUIRE(std::to_string(0.5) == "0,500000");
  for (const auto& file : inEveryFormat(level, folder))
    CHECK_MESSAGE((file.second == plain.at(file.first)), file.first);
  for (const char* name : {"a.json", "a.tmx", "a.tmj"}) {
    const Level read = loadLevel(folder / name);
    CHECK(read.entities == level.entities);
    CHECK(read.params == level.params);
  }
}

}  // namespace
}  // namespace gridloom
#endif
