# A front for CMakePresets.json that also installs the Debian packages that a target needs.
#
#   make            the command, at build/gridloom
#   make demo       a maze in the terminal and in out/maze.png
#   make gallery    docs/gallery.md, its pictures and the README's
#   make package    a .deb and a .tar.gz in out/
#   make wasm       the command on Node, at build-wasm/gridloom, and the npm package in out/
#   make site       the studio as static files, in out/site
#   make windows    build-windows/gridloom.exe and gridloom.dll, and a .zip in out/
#   make arm64      build-arm64/gridloom, static, for Linux
#   make wheel      the Python package in out/
#   make nuget      the C# package in out/
#   make test       all tests, or those that match TESTS=REGEX; CONFORMANCE=DIR names the folder of recorded cases
#   make test-asan  the tests under AddressSanitizer and UBSan; test-quick-asan builds sooner, and runs the quick ones
#   make test-tsan  the tests of threads under ThreadSanitizer
#   make test-platforms  build, install and check each platform's package, or those named in PLATFORMS
#   make fuzz       each parser under libFuzzer for FUZZ_SECONDS, or those named in FUZZ_TARGETS
#   make bench      the tables of docs/performance.md; with CONFORMANCE=DIR, those of MarkovJunior's models too
#   make lint       clang-format, clang-tidy, mypy, shellcheck, tsc and Biome
#   make format     reformat the C++
#   make clean

CMAKE_FLAGS ?=
FUZZ_SECONDS ?= 600
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
# This picks the generator for a new folder only, so one that plain CMake has made works too.
export CMAKE_GENERATOR ?= Ninja

.PHONY: all demo package gallery test test-release test-asan test-quick-asan test-tsan fuzz bench lint format clean
.NOTPARALLEL:

all:
	@scripts/install-packages build
	-@scripts/install-packages studio
	cmake --preset release --log-level=WARNING -DGRIDLOOM_BUILD_TESTS=OFF $(CMAKE_FLAGS)
	cmake --build --preset release --parallel $(JOBS)

demo: all
	build/gridloom run maze --size 63x31 --seed 7 --set solution=true
	build/gridloom run maze --size 63x31 --seed 7 --set solution=true -o out/maze.png

package: all
	@scripts/install-packages package
	cpack --config build/CPackConfig.cmake -B out

.PHONY: wasm site configure-wasm
configure-wasm:
	@scripts/install-packages wasm
	sources=$$(scripts/fetch-sources) && toolchain=$$(scripts/install-emscripten) && \
	  cmake -C "$$sources" --toolchain "$$toolchain" --preset wasm --log-level=WARNING $(CMAKE_FLAGS)

wasm: configure-wasm
	cmake --build --preset wasm --parallel $(JOBS)
	mkdir -p out && npm pack --silent --pack-destination out ./build-wasm/package

site: configure-wasm
	cmake --build --preset wasm --parallel $(JOBS) --target gridloom_site gridloom_studio_files
	cd apps/studio/page && npm run --silent bundle ../../../build-wasm/site ../../../out/site

.PHONY: windows arm64
windows arm64:
	@scripts/install-packages $@ studio
	sources=$$(scripts/fetch-sources) && cmake -C "$$sources" --preset $@ --log-level=WARNING $(CMAKE_FLAGS)
	cmake --build --preset $@ --parallel $(JOBS)
	$(if $(filter windows,$@),cpack --config build-windows/CPackConfig.cmake -B out)

.PHONY: wheel nuget
wheel: all
	@scripts/install-packages wheel
	python3 -B bindings/python/wheel_backend.py

nuget: all windows
	mkdir -p build/dotnet && cp build-windows/licences-of-libraries.txt build/dotnet
	strip build/libgridloom.so -o build/dotnet/libgridloom.so
	x86_64-w64-mingw32-strip build-windows/gridloom.dll -o build/dotnet/libgridloom.dll
	scripts/dotnet pack bindings/dotnet --verbosity quiet --artifacts-path build/dotnet --output out \
	  -p:NativeLibraries="$(CURDIR)/build/dotnet" -p:Version="$$(build/gridloom --version | cut -d ' ' -f 2)"

gallery: all
	@scripts/install-packages gallery
	scripts/gallery.py build/gridloom

test: test-release

test-release test-asan test-quick-asan test-tsan: test-%:
	@scripts/install-packages build studio test
	cmake --preset $* --log-level=WARNING -DGRIDLOOM_BUILD_TESTS=ON $(CMAKE_FLAGS) \
	  $(if $(CONFORMANCE),-DGRIDLOOM_CONFORMANCE_DIR="$(abspath $(CONFORMANCE))")
	cmake --build --preset $* --parallel $(JOBS)
	ctest --preset $* --parallel $(JOBS) $(if $(TESTS),--tests-regex '$(TESTS)')

.PHONY: test-platforms
test-platforms:
	CONFORMANCE="$(CONFORMANCE)" tests/platforms/run $(PLATFORMS)

fuzz: all
	@scripts/install-packages fuzz
	cmake --preset fuzz --log-level=WARNING $(CMAKE_FLAGS)
	cmake --build --preset fuzz --parallel $(JOBS)
	scripts/fuzz $(FUZZ_SECONDS) $(JOBS) $(FUZZ_TARGETS)

bench: all
	@scripts/install-packages bench
	python3 -B bench/run.py $(if $(CONFORMANCE),--conformance "$(CONFORMANCE)") $(BENCH_FLAGS)

lint:
	@scripts/install-packages build studio test lint
	cmake --preset release --log-level=WARNING -DGRIDLOOM_BUILD_TESTS=ON $(CMAKE_FLAGS)
	scripts/lint

format:
	@scripts/install-packages lint
	scripts/lint --format

# For tests/readers. npm writes node_modules/.package-lock.json when it has finished.
test-release: $(addsuffix /node_modules/.package-lock.json,bindings/js examples/phaser tests/readers)
test-release: reader-packages

.PHONY: reader-packages
reader-packages:
	@scripts/install-packages readers package

%/node_modules/.package-lock.json: %/package-lock.json | reader-packages
	cd $* && npm ci --ignore-scripts --no-audit --no-fund

clean:
	rm -rf build build-wasm build-windows build-arm64 build-asan build-quick-asan build-tsan build-fuzz
