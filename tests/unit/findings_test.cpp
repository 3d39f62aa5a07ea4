#include <doctest/doctest.h>

#include <algorithm>
#include <filesystem>

#include "scratch_folder.hpp"
#include "targets.hpp"

namespace gridloom {
namespace {

TEST_CASE("inputs that once did harm do no more") {
  int replayed = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(GRIDLOOM_SOURCE_DIR "/tests/fuzz/findings")) {
    if (entry.is_directory()) continue;
    CAPTURE(entry.path());
    const auto target =
        std::ranges::find(fuzz::targets(), entry.path().parent_path().filename().string(), &fuzz::Target::name);
    REQUIRE(target != fuzz::targets().end());
    CHECK_NOTHROW(target->feed(readFile(entry.path())));
    ++replayed;
  }
  CHECK(replayed > 0);
}

}  // namespace
}  // namespace gridloom
