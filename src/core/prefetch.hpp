#pragma once

#if !defined(__GNUC__) && defined(_M_X64)
#include <xmmintrin.h>
#endif

namespace gridloom {

/// Starts to bring the memory into the cache. GCC drops a call that does nothing else, unless it is inlined first.
#ifdef __GNUC__
[[gnu::always_inline]] inline void prefetchMemory(const void* address) { __builtin_prefetch(address); }
#elif defined(_M_X64)
inline void prefetchMemory(const void* address) { _mm_prefetch(static_cast<const char*>(address), _MM_HINT_T0); }
#else
inline void prefetchMemory(const void* /*address*/) {}
#endif

}  // namespace gridloom
