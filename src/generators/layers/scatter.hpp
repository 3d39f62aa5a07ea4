// Random numbers that belong to places. People keep seeds, so what these give must never change.
#pragma once

#include <cstdint>

namespace gridloom {

/// From 0 to below 1.
float fractionAt(std::uint32_t seed, std::uint64_t place);

/// Points on the cells of an endless plane, no two closer than the spacing. Any part of it can be had by itself.
///
/// Each square of a lattice has one candidate, which stands unless one of higher rank is too near (Matérn's thinning).
class Scatter {
 public:
  Scatter(std::uint32_t seed, double spacing);

  /// 0, or for a cell with a point a random number above 0 and up to 1.
  float operator()(float x, float y);

 private:
  struct Candidate {
    std::int64_t x = 0;
    std::int64_t y = 0;
    std::uint64_t rank = 0;
  };

  [[nodiscard]] Candidate candidateOf(std::int64_t left, std::int64_t top) const;
  [[nodiscard]] bool stands() const;

  std::uint32_t seed_;
  double spacing_;
  std::int64_t side_;
  // The square of the last cell, which is mostly that of the next.
  std::int64_t left_ = 0;
  std::int64_t top_ = 0;
  Candidate candidate_;
};

}  // namespace gridloom
