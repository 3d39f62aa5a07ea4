#pragma once

#include <cstdint>

#include "core/buffer.hpp"
#include "core/grid/layout.hpp"
#include "language/engine/sieve.hpp"

namespace gridloom {

/// Appends one rule's matches, given as a plane over the whole grid, in the order of a full scan.
///
/// A full scan probes every w-th, h-th and d-th cell and tries the pattern's offsets back from there. That is the same
/// as cutting the origins into blocks of the pattern's size, and taking the blocks forwards and each one backwards.
void appendInProbeOrder(const Word* origins, simd::Census census, const Layout& layout, Size pattern,
                        std::uint32_t rule, Buffer<Match>& matches);

}  // namespace gridloom
