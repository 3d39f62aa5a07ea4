#include "core/buffer.hpp"

#include <doctest/doctest.h>

#include <cstdint>
#include <new>

using namespace gridloom;

TEST_CASE("a buffer whose bytes no size_t can count is out of memory, and not a small one") {
  constexpr std::size_t wrapsToEightBytes = SIZE_MAX / 8 + 2;
  CHECK_THROWS_AS(Buffer<std::uint64_t>::zeroed(wrapsToEightBytes), std::bad_alloc);
  CHECK_THROWS_AS(Buffer<std::uint64_t>{wrapsToEightBytes}, std::bad_alloc);
}
