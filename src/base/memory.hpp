#pragma once

#include <cstddef>

namespace gridloom {

struct Block {
  void* start = nullptr;
  std::size_t bytes = 0;
};

/// At least that many bytes. Both throw std::bad_alloc.
Block allocateBlock(std::size_t bytes);
Block allocateZeroedBlock(std::size_t bytes);
void releaseBlock(Block block) noexcept;

}  // namespace gridloom
