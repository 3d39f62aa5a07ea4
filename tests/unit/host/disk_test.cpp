
#include <doctest/doctest.h>

#include "gridloom/error.hpp"
#include "scratch_folder.hpp"

using namespace gridloom;
using doctest::Contains;
namespace fs = std::filesystem;

TEST_CASE("a written file reads back, in folders that were missing, with no draft beside it") {
  const ScratchFolder folder;
  const std::string bytes = std::string(100000, '\0') + "\r\n\xFF";
  writeFile(folder / "a/b/file", bytes);
  CHECK(readFile(folder / "a/b/file") == bytes);
  CHECK(folder.entries() == 3);
}

TEST_CASE("a replaced file keeps its permissions") {
  const ScratchFolder folder;
  const fs::perms secret = fs::perms::owner_read | fs::perms::owner_write;
  writeFile(folder / "file", "a longer text");
  fs::permissions(folder / "file", secret);
  writeFile(folder / "file", "new");
  CHECK(readFile(folder / "file") == "new");
  CHECK(fs::status(folder / "file").permissions() == secret);
}

TEST_CASE("writing to a link writes the file that it leads to") {
  const ScratchFolder folder;
  fs::create_symlink("target", folder / "link");
  writeFile(folder / "link", "text");
  CHECK(fs::is_symlink(folder / "link"));
  CHECK(readFile(folder / "target") == "text");
}

TEST_CASE("a path that cannot be written is refused both before and when it is") {
  const ScratchFolder folder;
  writeFile(folder / "folder/file", "old");
  fs::create_symlink("loop", folder / "loop");
  for (const std::string& name : {std::string("folder"), {"folder/file/inside"}, {"loop"}, std::string(300, 'n')}) {
    CAPTURE(name);
    CHECK_THROWS_WITH_AS(diskFiles()->checkWritable(folder / name), Contains("cannot write it"), Error);
    CHECK_THROWS_WITH_AS(writeFile(folder / name, "new"), Contains("cannot write it"), Error);
  }
  CHECK(folder.entries() == 3);
}

TEST_CASE("checking a path changes nothing") {
  const ScratchFolder folder;
  writeFile(folder / "file", "old");
  diskFiles()->checkWritable(folder / "file");
  diskFiles()->checkWritable(folder / "missing/file");
  CHECK(readFile(folder / "file") == "old");
  CHECK(folder.entries() == 1);
}

TEST_CASE("a file that cannot be read is named, with the reason") {
  const ScratchFolder folder;
  CHECK_THROWS_WITH_AS(readFile(folder / "absent"), Contains("absent: error: cannot read it: No such file"), Error);
  CHECK_THROWS_WITH_AS(readFile(folder / "."), Contains("Is a directory"), Error);
}
