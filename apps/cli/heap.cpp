#include "cli/heap.hpp"

#include <cstdint>
#include <cstdlib>

#if defined(__GLIBC__) && !defined(GRIDLOOM_SANITIZED)
#define GRIDLOOM_HUGE_PAGES
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace gridloom::cli {

void tuneHeapForShortRuns() {
#ifdef GRIDLOOM_HUGE_PAGES
  constexpr std::size_t hugePage = std::size_t{2} << 20;
  constexpr int heapBytes = 64 << 20;
  // NOLINTBEGIN(concurrency-mt-unsafe): there are no other threads yet
  mallopt(M_MMAP_THRESHOLD, 4 * hugePage);
  mallopt(M_TRIM_THRESHOLD, 2 * heapBytes);
  mallopt(M_TOP_PAD, heapBytes);
  // NOLINTEND(concurrency-mt-unsafe)
  // This extends the heap, and takes up its start as far as the first huge page. It is never touched or freed.
  char* const oldEnd = static_cast<char*>(sbrk(0));
  static void* volatile const filler = std::malloc(2 * hugePage - reinterpret_cast<std::uintptr_t>(oldEnd) % hugePage);
  char* const newEnd = static_cast<char*>(sbrk(0));
  if (filler != nullptr && newEnd > oldEnd) madvise(oldEnd, newEnd - oldEnd, MADV_HUGEPAGE);
#endif
}

}  // namespace gridloom::cli
