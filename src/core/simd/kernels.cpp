// Highway includes this file again for each instruction set. Only its headers are used, and the choice among the
// versions is made here: its shared library takes milliseconds to start, which is longer than most runs.
#include "core/simd/kernels.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>

#include "core/environment.hpp"
#include "core/simd/x86_level.hpp"
#include "core/text.hpp"

#define HWY_COMPILE_ALL_ATTAINABLE
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
// Every ARM64 has NEON. Else Highway would compile it for an extension that some lack, and that GCC cannot inline into.
#define TOOLCHAIN_MISS_SYS_AUXV_H
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/kernels.cpp"
#include <hwy/foreach_target.h>  // It must come before highway.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gridloom::simd::HWY_NAMESPACE {

#include "core/simd/lanes.inc"
// The kernels build on the helpers above.
#include "core/simd/boards.inc"
#include "core/simd/cells.inc"
#include "core/simd/draws.inc"
#include "core/simd/planes.inc"
#include "core/simd/reach.inc"
#include "core/simd/rows.inc"
// Noise builds on the rows.
#include "core/simd/noise.inc"

constexpr Kernels versionNamed(std::string_view name) {
  return {name,      selectCells, flagCells,  sumNeighbours, intersect,        paint,     countBits,  bitsOfRanks,
          uniteRows, extendDraws, findAtMost, infer,         forwardEstimates, calculate, sampleNoise};
}

}  // namespace gridloom::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gridloom::simd {
namespace {

std::vector<const Kernels*> detect() {
  std::vector<const Kernels*> found;
#if HWY_ARCH_X86
  [[maybe_unused]] const X86Level level = x86Level();
#endif
#if HWY_TARGETS & HWY_AVX3
  static constexpr Kernels avx512Version = N_AVX3::versionNamed("avx512");
  if (level >= X86Level::avx512) found.push_back(&avx512Version);
#endif
#if HWY_TARGETS & HWY_AVX2
  static constexpr Kernels avx2Version = N_AVX2::versionNamed("avx2");
  if (level >= X86Level::avx2) found.push_back(&avx2Version);
#endif
#if HWY_TARGETS & HWY_SSE4
  static constexpr Kernels sse4Version = N_SSE4::versionNamed("sse4");
  if (level >= X86Level::sse4) found.push_back(&sse4Version);
#endif
#if HWY_TARGETS & HWY_NEON
  static constexpr Kernels neonVersion = N_NEON::versionNamed("neon");
  found.push_back(&neonVersion);
#endif
#if HWY_TARGETS & HWY_WASM  // A module that has vectors does not load without them.
  static constexpr Kernels lastResort = N_WASM::versionNamed("wasm");
#elif HWY_TARGETS & HWY_EMU128
  static constexpr Kernels lastResort = N_EMU128::versionNamed("scalar");
#else
  static constexpr Kernels lastResort = N_SCALAR::versionNamed("scalar");
#endif
  found.push_back(&lastResort);
  return found;
}

const Kernels* preferred() {
  const std::string wanted = lowercase(environmentVariable("GRIDLOOM_SIMD"));
  for (const Kernels* version : supportedKernels()) {
    if (version->name == wanted) return version;
  }
  return supportedKernels().front();
}

const Kernels*& chosen() {
  static const Kernels* version = preferred();
  return version;
}

}  // namespace

std::span<const Kernels* const> supportedKernels() {
  static const std::vector<const Kernels*> versions = detect();
  return versions;
}

const Kernels& kernels() { return *chosen(); }

void useKernels(const Kernels& version) { chosen() = &version; }

}  // namespace gridloom::simd
#endif
