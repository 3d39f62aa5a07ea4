#include "exchange/pictures/autotile.hpp"

#include <bit>

namespace gridloom {
namespace {

constexpr std::uint8_t withoutLoneCorners(std::uint8_t joined) {
  constexpr std::uint8_t edges = 0b01010101;
  return joined & (edges | (std::rotl(joined, 1) & std::rotr(joined, 1)));
}

constexpr auto blobCaseOf = [] {
  std::array<std::uint8_t, 256> cases{};
  std::uint8_t next = 0;
  for (std::size_t mask = 0; mask < cases.size(); ++mask) {
    const std::uint8_t plain = withoutLoneCorners(mask);
    cases[mask] = plain == mask ? next++ : cases[plain];
  }
  return cases;
}();
static_assert(blobCaseOf.back() == blobCases - 1);

}  // namespace

std::uint8_t joinedIn(std::size_t cases, int which) {
  std::uint8_t joined = allJoined;
  while (cases > 1 && autotileCase(cases, joined) != which) --joined;
  return withoutLoneCorners(joined);
}

int autotileCase(std::size_t cases, std::uint8_t joined) {
  if (cases == blobCases) return blobCaseOf[joined];
  int edges = 0;
  for (int side = 0; side < 4; ++side) edges |= (joined >> 2 * side & 1) << side;
  return edges;
}

}  // namespace gridloom
