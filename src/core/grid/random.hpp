#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "core/buffer.hpp"

namespace gridloom {

/// Knuth's subtractive generator as .NET seeds it, so that a seed gives the level that MarkovJunior gives.
/// Draws are made ahead, a batch at a time.
class Random {
 public:
  /// Draws are below this.
  static constexpr std::int32_t modulus = 2147483647;

  explicit Random(std::int32_t seed);

  static double realOf(std::int32_t draw) { return draw * (1.0 / modulus); }
  static std::size_t scaled(std::int32_t draw, std::size_t bound) {
    return static_cast<std::int64_t>(realOf(draw) * static_cast<double>(static_cast<std::int64_t>(bound)));
  }
  /// The greatest draw whose real() does not exceed the probability, or -1.
  static std::int32_t greatestDrawWithin(double probability);

  std::int32_t next() {
    if (position_ == draws_.size()) [[unlikely]] {
      refill();
    }
    return draws_[position_++];
  }
  double real() { return realOf(next()); }
  std::size_t below(std::size_t bound) { return scaled(next(), bound); }

  [[nodiscard]] bool hasDrawn() const { return hasDrawn_; }

  /// The next draws: at least one, and at most as many as are wanted.
  std::span<const std::int32_t> take(std::size_t wanted);
  void skip(std::size_t count);
  /// Makes `count` draws and lists which of them, counted from 0, are at most `most`. With `draws`, lists those too.
  void sample(std::size_t count, std::int32_t most, Buffer<std::int32_t>& ranks, Buffer<std::int32_t>* draws = nullptr);

 private:
  static constexpr std::size_t history = 64;  // The recurrence needs 55.
  static constexpr std::size_t batch = 1024;

  void refill();

  alignas(64) std::array<std::int32_t, history + batch> draws_;
  std::size_t position_ = history + batch;
  bool hasDrawn_ = false;
};

}  // namespace gridloom
