#pragma once

#if defined(__x86_64__) || defined(__i386__) || defined(_M_X64) || defined(_M_IX86)
#include <cstdint>

// Clang cannot read glibc's header as strict C++.
#if __has_include(<sys/platform/x86.h>) && !defined(__clang__)
#include <sys/platform/x86.h>
#elif defined(_MSC_VER)
#include <intrin.h>
#else
#include <cpuid.h>
#endif

namespace gridloom::simd {

/// Each includes those before it, and stands for all the instructions that Highway's target of that name uses.
enum class X86Level { plain, sse4, avx2, avx512 };

#ifdef CPU_FEATURE_ACTIVE
/// glibc has asked the processor already. In a virtual machine, asking again takes a quarter as long as a small run.
inline X86Level x86Level() {
  const auto has = [](auto... features) { return (x86_cpu_active(features) && ...); };
  if (!has(x86_cpu_SSE4_2, x86_cpu_POPCNT, x86_cpu_PCLMULQDQ, x86_cpu_AES)) return X86Level::plain;
  if (!has(x86_cpu_AVX2, x86_cpu_FMA, x86_cpu_F16C, x86_cpu_BMI1, x86_cpu_BMI2)) return X86Level::sse4;
  if (!has(x86_cpu_AVX512F, x86_cpu_AVX512DQ, x86_cpu_AVX512BW, x86_cpu_AVX512VL)) return X86Level::avx2;
  return X86Level::avx512;
}
#else
struct CpuidLeaf {
  std::uint32_t eax, ebx, ecx, edx;
};

inline CpuidLeaf cpuidLeaf(int number) {
  CpuidLeaf leaf{};
#ifdef _MSC_VER
  __cpuidex(reinterpret_cast<int*>(&leaf), number, 0);
#else
  __cpuid_count(number, 0, leaf.eax, leaf.ebx, leaf.ecx, leaf.edx);
#endif
  return leaf;
}

/// A bit for each kind of register that the operating system saves when it switches threads.
inline std::uint32_t savedRegisters() {
#if defined(_MSC_VER) && !defined(__clang__)
  return static_cast<std::uint32_t>(_xgetbv(0));
#else
  std::uint32_t low = 0;
  asm volatile("xgetbv" : "=a"(low) : "c"(0) : "edx");
  return low;
#endif
}

inline X86Level x86Level() {
  const auto has = [](std::uint32_t bits, auto... places) { return (((bits >> places & 1) != 0) && ...); };
  constexpr int pclmul = 1, fma = 12, sse42 = 20, popcnt = 23, aes = 25, xgetbv = 27, avx = 28, f16c = 29;
  constexpr int bmi = 3, avx2 = 5, bmi2 = 8, avx512f = 16, avx512dq = 17, avx512bw = 30, avx512vl = 31;
  constexpr int xmm = 1, ymm = 2, masks = 5, zmm = 6, upperZmm = 7;

  const std::uint32_t older = cpuidLeaf(1).ecx;
  if (!has(older, sse42, popcnt, pclmul, aes)) return X86Level::plain;
  if (!has(older, xgetbv, avx, fma, f16c)) return X86Level::sse4;
  const std::uint32_t newer = cpuidLeaf(7).ebx;
  const std::uint32_t saved = savedRegisters();
  if (!has(newer, avx2, bmi, bmi2) || !has(saved, xmm, ymm)) return X86Level::sse4;
  if (!has(newer, avx512f, avx512dq, avx512bw, avx512vl) || !has(saved, masks, zmm, upperZmm)) return X86Level::avx2;
  return X86Level::avx512;
}
#endif

}  // namespace gridloom::simd
#endif
