"""Builds the wheel, as a PEP 517 backend.

The package loads the C library with ctypes, so a wheel is only a zip of what CMake has built. Doing that here leaves
pip with nothing to download first, and `--no-build-isolation` with nothing to miss.
"""
from __future__ import annotations

import base64
import hashlib
import os
import re
import subprocess
import sysconfig
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]


def version() -> str:
    return str(re.findall(r"project\(gridloom VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text(encoding="utf-8"))[0])


def build_programs(build: Path, prefix: Path) -> None:
    if not (build / "CMakeCache.txt").exists():
        subprocess.run(["cmake", "-S", ROOT, "-B", build, "-DGRIDLOOM_BUILD_TESTS=OFF"], check=True)
    jobs = str(os.cpu_count() or 1)
    subprocess.run(["cmake", "--build", build, "--parallel", jobs, "--target", "gridloom_cli", "gridloom_c"], check=True)
    subprocess.run(["cmake", "--install", build, "--prefix", prefix, "--strip"], check=True, stdout=subprocess.DEVNULL)


def metadata() -> str:
    return f"""Metadata-Version: 2.1
Name: gridloom
Version: {version()}
Summary: Levels for games from MarkovJunior rewrite rules
License: MIT
Requires-Python: >=3.9
Requires-Dist: numpy
Description-Content-Type: text/markdown

""" + (ROOT / "docs/python.md").read_text(encoding="utf-8")


def contents(prefix: Path, name: str, tag: str) -> dict[str, bytes]:
    files = {f"gridloom/{path.name}": path for path in sorted((HERE / "gridloom").iterdir()) if path.is_file()}
    library = next(path for path in prefix.rglob("*gridloom.*") if path.suffix in (".so", ".dylib", ".dll"))
    files[f"gridloom/{library.name}"] = library
    files |= {f"{name}.data/scripts/{path.name}": path for path in prefix.glob("bin/*") if path != library}
    files |= {f"{name}.data/data/libexec/gridloom/{path.name}": path for path in prefix.glob("libexec/gridloom/*")}
    files |= {f"{name}.dist-info/{notice}": next(prefix.rglob(notice)) for notice in ("LICENSE", "licences-of-libraries.txt")}
    return {inside: path.read_bytes() for inside, path in files.items()} | {
        f"{name}.dist-info/METADATA": metadata().encode(),
        f"{name}.dist-info/WHEEL": f"Wheel-Version: 1.0\nGenerator: gridloom\nRoot-Is-Purelib: false\nTag: {tag}\n".encode(),
    }


def record_line(inside: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{inside},sha256={digest},{len(data)}\n"


def build_wheel(wheel_directory: str, config_settings: dict[str, str] | None = None,
                metadata_directory: str | None = None) -> str:
    """The setting build-dir names CMake's folder, which is build/ by default."""
    name = f"gridloom-{version()}"
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    with tempfile.TemporaryDirectory() as prefix:
        build_programs(ROOT / (config_settings or {}).get("build-dir", "build"), Path(prefix))
        files = contents(Path(prefix), name, tag)
    record = f"{name}.dist-info/RECORD"
    files[record] = ("".join(record_line(*item) for item in files.items()) + f"{record},,\n").encode()

    wheel = Path(wheel_directory, f"{name}-{tag}.whl")
    wheel.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(wheel, "w") as archive:
        for inside, data in files.items():
            entry = zipfile.ZipInfo(inside)
            entry.external_attr = (0o100755 if inside.startswith(f"{name}.data/") else 0o100644) << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: dict[str, str] | None = None) -> str:
    name = f"gridloom-{version()}"
    archive = Path(sdist_directory, f"{name}.tar.gz").resolve()
    subprocess.run(["git", "archive", f"--prefix={name}/", f"--add-virtual-file={name}/PKG-INFO:{metadata()}",
                    f"--output={archive}", "HEAD"], cwd=ROOT, check=True)
    return archive.name


if __name__ == "__main__":
    print("out/" + build_wheel(str(ROOT / "out")))
