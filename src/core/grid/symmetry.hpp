#pragma once

#include <algorithm>
#include <array>
#include <bitset>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/grid/geometry.hpp"

namespace gridloom {

/// Which of the 48 variants of a pattern are used. Variant 2j is rotation j, and variant 2j + 1 its mirror image.
using Symmetry = std::bitset<48>;

constexpr Symmetry cubeSymmetry{0xFFFF'FFFF'FFFF};
constexpr Symmetry squareSymmetry{0xFF};

struct NamedSymmetry {
  std::string_view name;
  Symmetry variants;
};

inline constexpr std::array namedSymmetries = {
    NamedSymmetry{"()", 0b1},
    NamedSymmetry{"(x)", 0b11},
    NamedSymmetry{"(y)", 0b10'0001},
    NamedSymmetry{"(x)(y)", 0b11'0011},
    NamedSymmetry{"(xy+)", 0b101'0101},
    NamedSymmetry{"(xy)", squareSymmetry},
    NamedSymmetry{"(z)", 1 | 1 << 17},
    NamedSymmetry{"(xyz+)", 0x5555'5555'5555},
    NamedSymmetry{"(xyz)", cubeSymmetry},
};

/// The three operations that generate the variants of patterns.
struct PatternRotations {
  template <class T>
  static Box<T> aboutZ(const Box<T>& old) {
    const auto [width, height, depth] = old.size;
    return Box<T>::generate({height, width, depth}, [&](Point at) {
      return old[{old.size.width - 1 - at.y, at.x, at.z}];
    });
  }

  template <class T>
  static Box<T> aboutY(const Box<T>& old) {
    const auto [width, height, depth] = old.size;
    return Box<T>::generate({depth, height, width}, [&](Point at) {
      return old[{old.size.width - 1 - at.z, at.y, at.x}];
    });
  }

  template <class T>
  static Box<T> mirrored(const Box<T>& old) {
    return Box<T>::generate(old.size, [&](Point at) { return old[{old.size.width - 1 - at.x, at.y, at.z}]; });
  }
};

/// The selected variants in index order, duplicates included.
template <class Rotations = PatternRotations, class T>
std::vector<Box<T>> variantsOf(const Box<T>& box, Symmetry symmetry) {
  std::vector<Box<T>> rotations;
  std::vector<Box<T>> variants;
  for (std::size_t j = 0; (symmetry >> 2 * j).any(); ++j) {
    if (j == 0) {
      rotations.push_back(box);
    } else if (j < 4) {
      rotations.push_back(Rotations::aboutZ(rotations[j - 1]));
    } else if (j < 16) {
      rotations.push_back(Rotations::aboutY(rotations[j - 4]));
    } else {
      rotations.push_back(Rotations::aboutZ(rotations[j < 20 ? j - 12 : j - 8]));
    }
    if (symmetry[2 * j]) variants.push_back(rotations[j]);
    if (symmetry[2 * j + 1]) variants.push_back(Rotations::mirrored(rotations[j]));
  }
  return variants;
}

}  // namespace gridloom
