// An autotile has a tile for each way in which a cell can join its neighbours, in the order of these bit masks:
//
//     16 edge cases    . 1 .        47 blob cases    128  1  2
//                      8 . 2                          64  .  4
//                      . 4 .                          32 16  8
//
// In a blob a corner counts only if both edges beside it do, which leaves 47 of the 256 masks.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace gridloom {

constexpr std::size_t edgeCases = 16;
constexpr std::size_t blobCases = 47;

constexpr std::uint8_t allJoined = 255;

/// The steps in x and y to the neighbours, in the order of a blob's bits.
constexpr std::array<std::array<int, 2>, 8> neighborSteps{
    {{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}}};

/// Which of an autotile's edgeCases or blobCases suits a cell. `joined` has a bit for each of the neighborSteps.
int autotileCase(std::size_t cases, std::uint8_t joined);
/// The most neighbours that such a case, or the one case of a single tile, stands for.
std::uint8_t joinedIn(std::size_t cases, int which);

}  // namespace gridloom
