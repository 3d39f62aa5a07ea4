// Memory for large arrays. The first touch of a page costs more than filling it, so on Linux large blocks ask for
// huge pages, of which there are 512 times fewer. The host defines these.
#pragma once

#include <cstddef>
#include <cstdint>
#include <new>

namespace gridloom {

struct Block {
  void* start = nullptr;
  std::size_t bytes = 0;
};

/// The product, which on a 32-bit platform may be more than memory can hold. Then it throws std::bad_alloc.
inline std::size_t sizeProduct(std::size_t count, std::size_t each) {
  if (each != 0 && count > PTRDIFF_MAX / each) throw std::bad_alloc();
  return count * each;
}

/// These give at least that many bytes, or throw std::bad_alloc.
Block allocateZeroedBlock(std::size_t bytes);
/// Keeps the first `used` bytes of the block, which may be empty.
Block growBlock(Block block, std::size_t used, std::size_t bytes);
void releaseBlock(Block block) noexcept;

/// For a large array that was allocated in another way, and has not been touched yet.
void preferHugePages(Block block);

}  // namespace gridloom
