#include "core/memory.hpp"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>

// AddressSanitizer checks only what comes from malloc().
#if defined(__GLIBC__) && !defined(GRIDLOOM_SANITIZED)
#define GRIDLOOM_HUGE_PAGES
#include <sys/mman.h>
#endif

namespace gridloom {
namespace {

Block checked(void* start, std::size_t bytes) {
  if (start == nullptr) throw std::bad_alloc();
  return {start, bytes};
}

#ifdef GRIDLOOM_HUGE_PAGES
constexpr std::size_t hugePage = std::size_t{2} << 20;

/// Smaller blocks are better reused by malloc() than mapped afresh.
bool isMapped(std::size_t bytes) { return bytes >= 4 * hugePage; }

/// Maps zeros, or moves a mapped block's pages without copying them.
Block mapPages(Block old, std::size_t bytes) {
  bytes = (bytes + hugePage - 1) / hugePage * hugePage;
  void* const start = old.start == nullptr
                          ? mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)
                          : mremap(old.start, old.bytes, bytes, MREMAP_MAYMOVE);
  if (start == MAP_FAILED) throw std::bad_alloc();
  madvise(start, bytes, MADV_HUGEPAGE);
  return {start, bytes};
}

void unmapPages(Block block) { munmap(block.start, block.bytes); }
#else
bool isMapped(std::size_t /*bytes*/) { return false; }
Block mapPages(Block old, std::size_t /*bytes*/) { return old; }
void unmapPages(Block /*block*/) {}
#endif

}  // namespace

Block allocateZeroedBlock(std::size_t bytes) {
  return isMapped(bytes) ? mapPages({}, bytes) : checked(std::calloc(std::max<std::size_t>(bytes, 1), 1), bytes);
}

Block growBlock(Block block, std::size_t used, std::size_t bytes) {
  if (isMapped(block.bytes)) return mapPages(block, bytes);
  const Block larger = isMapped(bytes) ? mapPages({}, bytes) : checked(std::malloc(bytes), bytes);
  if (used > 0) std::memcpy(larger.start, block.start, used);
  releaseBlock(block);
  return larger;
}

void releaseBlock(Block block) noexcept {
  if (isMapped(block.bytes)) {
    unmapPages(block);
  } else {
    std::free(block.start);
  }
}

void preferHugePages([[maybe_unused]] Block block) {
#ifdef GRIDLOOM_HUGE_PAGES
  if (isMapped(block.bytes) && std::align(hugePage, hugePage, block.start, block.bytes) != nullptr)
    madvise(block.start, block.bytes / hugePage * hugePage, MADV_HUGEPAGE);
#endif
}

}  // namespace gridloom
