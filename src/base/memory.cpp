#include "base/memory.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>

namespace gridloom {
namespace {
Block checked(void* start, std::size_t bytes) {
  if (start == nullptr) throw std::bad_alloc();
  return {start, bytes};
}
}  // namespace

Block allocateBlock(std::size_t bytes) {
  bytes = std::max<std::size_t>(bytes, 256);
  return checked(std::malloc(bytes), bytes);
}
Block allocateZeroedBlock(std::size_t bytes) { return checked(std::calloc(bytes + 1, 1), bytes); }
void releaseBlock(Block block) noexcept { std::free(block.start); }

}  // namespace gridloom
