"""Builds the last commit inside a stranger's project, which has no build type and so does not optimise."""
import re

from harness import ROOT
from test_packages import Outside, shell

FETCH = "FetchContent_MakeAvailable(gridloom)"
LINK = "target_link_libraries(example PRIVATE gridloom::gridloom)"
# What any search for a package or fetch leaves in the cache, and gridloom's own options.
OURS = re.compile(r"gridloom_|fetchcontent_|(pugixml|libdeflate|zstd|gif|fastfloat|nlohmann_json|hwy)_|find_package_message_details"
                  r"|cmake_have_(libc_)?pthread|cmake_number_of_makefiles|git_executable", re.I)


class Subproject(Outside):
    maxDiff = None

    def configure(self, lists):
        """The cache, and the words of the command that compiles the project's own source."""
        (self.folder / "fetch/CMakeLists.txt").write_text(lists + "install(TARGETS example)\n")
        shell(f"cmake -S fetch -B build -G Ninja -DGRIDLOOM_URL='file://{ROOT}' -DGRIDLOOM_TAG={self.commit}", self.folder)
        cache = dict(re.findall(r"^([\w-]+):\w+=(.*)", (self.folder / "build/CMakeCache.txt").read_text(), re.M))
        command = shell(f"ninja -C build -t commands example | grep -e '-c .*/cpp/main.cpp$'", self.folder)
        return cache, set(command.split())

    def assertLeavesTheProjectAlone(self, lists, cache_alone, flags_alone):
        cache, flags = self.configure(lists)
        self.assertEqual({name: value for name, value in cache.items() if not OURS.match(name)},
                         {name: value for name, value in cache_alone.items() if not OURS.match(name)})
        self.assertEqual(flags ^ flags_alone, {"-std=gnu++20", f"-I{self.folder}/build/_deps/gridloom-src/include"})
        shell("cmake --build build; cmake --install build --prefix prefix", self.folder)
        self.assertEqual(shell("find prefix -not -type d", self.folder), "prefix/bin/example\n")
        self.assertPrintsTheMaze(shell("prefix/bin/example", self.folder))
        built = {path.name for path in (self.folder / "build").rglob("*")}
        self.assertEqual(built & {"gridloom_cli.dir", "gridloom_tests.dir", "libgridloom.so", "node_modules",
                                  "compile_commands.json", "CPackConfig.cmake", "CTestTestfile.cmake"}, set())

    def setUp(self):
        super().setUp()
        if not (ROOT / ".git").exists():
            self.skipTest("this is no git checkout")
        self.commit = shell("git rev-parse HEAD", ROOT).strip()
        self.example = (self.folder / "fetch/CMakeLists.txt").read_text()

    def test_fetch_content_and_add_subdirectory_add_the_library_and_nothing_else(self):
        alone = self.configure(self.example.replace(FETCH, "").replace(LINK, ""))
        self.assertLeavesTheProjectAlone(self.example, *alone)
        # The same folders again, so that the library is compiled only once.
        added = "add_subdirectory(${CMAKE_BINARY_DIR}/_deps/gridloom-src _deps/gridloom-build)"
        self.assertLeavesTheProjectAlone(self.example.replace(FETCH, added), *alone)

    def test_the_project_can_supply_a_dependency(self):
        supplied = "add_library(GIF::GIF INTERFACE IMPORTED)\ntarget_link_libraries(GIF::GIF INTERFACE their_gif)\n"
        cache, _ = self.configure(self.example.replace(FETCH, supplied + FETCH))
        self.assertNotIn("GIF_LIBRARY", cache)
        self.assertIn("-ltheir_gif", shell("ninja -C build -t commands example | tail -n 1", self.folder))
