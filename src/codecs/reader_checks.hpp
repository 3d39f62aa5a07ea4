// What the readers ask of a file's numbers, and how their errors get a place.
#pragma once

#include <cstdint>
#include <limits>
#include <string_view>

#include "core/limits.hpp"
#include "core/source.hpp"
#include "gridloom/size.hpp"

namespace gridloom {

/// The size that a file claims. Throws Error if it is empty or has more cells than that.
Size checkedSize(std::int64_t width, std::int64_t height, std::int64_t depth, std::int64_t most = limits::cells);

bool isWhole(double number, double least, double most);
/// The number as an integer. Throws Error, which calls it `what`, unless it is a whole one in that range.
std::int64_t wholeNumber(double number, std::string_view what, std::int64_t least,
                         std::int64_t most = std::numeric_limits<std::int32_t>::max());
std::int32_t seedFromNumber(double number);

/// The error at that place, unless it has one of its own.
Error placedAt(const Location& place, const Error& error);

template <class Work>
auto withErrorsAt(const Location& place, const Work& work) try {
  return work();
} catch (const Error& error) {
  throw placedAt(place, error);
}

}  // namespace gridloom
