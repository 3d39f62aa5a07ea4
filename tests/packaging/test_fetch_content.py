"""Builds the last commit inside another project."""
from harness import ROOT
from test_packages import Outside, shell


class FetchContent(Outside):
    def test_it_builds_the_library_alone(self):
        if not (ROOT / ".git").exists():
            self.skipTest("this is no git checkout")
        commit = shell("git rev-parse HEAD", ROOT).strip()
        shell(f"cmake -S fetch -B build -G Ninja -DGRIDLOOM_URL='file://{ROOT}' -DGRIDLOOM_TAG={commit}; cmake --build build",
              self.folder)
        self.assertPrintsTheMaze(shell("build/example", self.folder))
        built = self.folder / "build/_deps/gridloom-build"
        self.assertEqual({path.relative_to(built).parts[1] for path in built.rglob("*.o")}, {"gridloom.dir"})
        self.assertEqual(list((self.folder / "build").rglob("node_modules")), [])
