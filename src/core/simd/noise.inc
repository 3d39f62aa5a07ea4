// Random functions of position. People keep seeds, so what they give must never change. Part of kernels.cpp.

constexpr hn::RebindToUnsigned<decltype(intTag)> hashTag;
using Hashes = decltype(hn::Zero(hashTag));

/// Odd numbers with well-mixed bits, one for each axis.
constexpr std::array<std::uint32_t, 3> axisKeys{0x9E3779B1, 0x85EBCA77, 0xC2B2AE3D};

/// What a whole coordinate adds to a lattice point's key. Far beyond the precision of a float, it adds nothing.
HWY_INLINE Hashes keyOf(Reals whole, std::size_t axis) {
  const auto number = hn::ConvertTo(intTag, hn::IfThenElseZero(hn::Abs(whole) < real(1e9F), whole));
  return hn::Mul(hn::BitCast(hashTag, number), hn::Set(hashTag, axisKeys[axis]));
}

HWY_INLINE Hashes mixed(Hashes key) {
  key = hn::Mul(hn::Xor(key, hn::ShiftRight<16>(key)), hn::Set(hashTag, 0x21F0AAAD));
  key = hn::Mul(hn::Xor(key, hn::ShiftRight<15>(key)), hn::Set(hashTag, 0x735A2D97));
  return hn::Xor(key, hn::ShiftRight<15>(key));
}

/// One of the three fractions, from 0 to below 1, that a hash holds.
HWY_INLINE Reals fractionOf(Hashes hash, std::size_t which) {
  const Hashes bits = hn::And(hn::ShiftRightSame(hash, static_cast<int>(10 * which)), hn::Set(hashTag, 1023));
  return hn::ConvertTo(realTag, hn::BitCast(intTag, bits)) * real(1.0F / 1024);
}

/// Gradient noise on a lattice of triangles or tetrahedra, in which the eye finds no axes (Perlin's simplex noise).
template <std::size_t Axes>
HWY_INLINE Reals simplexNoise(const std::array<Reals, Axes>& at, std::uint32_t seed) {
  constexpr float skew = Axes == 2 ? 0.3660254F : 1.0F / 3;
  constexpr float unskew = Axes == 2 ? 0.21132487F : 1.0F / 6;
  constexpr float toUnitRange = 150;

  Reals sum = real(0);
  for (const Reals& coordinate : at) sum = sum + coordinate;
  std::array<Reals, Axes> inside;
  Reals insideSum = real(0);
  Hashes firstKey = hn::Set(hashTag, seed);
  for (std::size_t axis = 0; axis < Axes; ++axis) {
    const Reals skewed = at[axis] + sum * real(skew);
    inside[axis] = skewed - hn::Floor(skewed);
    insideSum = insideSum + inside[axis];
    firstKey = hn::Add(firstKey, keyOf(hn::Floor(skewed), axis));
  }
  // The corners are reached by a step along each axis, first that on which the point is furthest in.
  std::array<Reals, Axes> stepsBefore;
  for (Reals& steps : stepsBefore) steps = real(0);
  for (std::size_t axis = 0; axis < Axes; ++axis) {
    for (std::size_t other = 0; other < axis; ++other) {
      const Reals later = truth(inside[axis] < inside[other]);
      stepsBefore[axis] = stepsBefore[axis] + later;
      stepsBefore[other] = stepsBefore[other] + (real(1) - later);
    }
  }
  Reals total = real(0);
  for (std::size_t corner = 0; corner <= Axes; ++corner) {
    const Reals steps = real(static_cast<float>(corner));
    std::array<Reals, Axes> away;
    Hashes key = firstKey;
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      const RealMask stepped = stepsBefore[axis] < steps;
      away[axis] = inside[axis] - truth(stepped) + (steps - insideSum) * real(unskew);
      key = hn::Add(key, hn::IfThenElseZero(hn::RebindMask(hashTag, stepped), hn::Set(hashTag, axisKeys[axis])));
    }
    const Hashes hash = mixed(key);
    Reals weight = real(0.5F);
    Reals rise = real(0);
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      weight = weight - away[axis] * away[axis];
      rise = rise + away[axis] * (fractionOf(hash, axis) - real(0.5F));
    }
    weight = hn::Max(weight, real(0));
    total = total + (weight * weight) * (weight * weight) * rise;
  }
  return clamped(total * real(toUnitRange), real(-1), real(1)) + faultOf(insideSum);
}

/// Noise is 0 at its lattice points. The shift keeps the origin from being one for every seed.
template <std::size_t Axes>
HWY_INLINE Reals shiftedNoise(std::array<Reals, Axes> at, std::uint32_t seed) {
  for (std::size_t axis = 0; axis < Axes; ++axis) {
    at[axis] = at[axis] + real(static_cast<float>(seed >> 10 * axis & 1023) / 1024);
  }
  return simplexNoise(at, seed);
}

/// Each octave is twice as fine as the last, and turned against it so that their lattices never line up.
template <bool Ridged>
HWY_INLINE Reals octavesOfNoise(const Noise& noise, Reals x, Reals y, Reals gain) {
  Reals total = real(0);
  Reals weights = real(0);
  Reals weight = real(1);
  Reals crest = real(1);
  std::uint32_t seed = noise.seed;
  for (int octave = 0; octave < noise.octaves; ++octave) {
    Reals value = shiftedNoise<2>({x, y}, seed);
    if constexpr (Ridged) {
      // Detail gathers on the crests of the octave before, and leaves the valleys smooth.
      const Reals fold = real(1) - hn::Abs(value);
      value = fold * fold * crest;
      crest = hn::Min(value + value, real(1));
    }
    total = total + value * weight;
    weights = weights + hn::Abs(weight);
    weight = weight * gain;
    const Reals turnedX = real(1.6F) * x - real(1.2F) * y;
    y = real(1.2F) * x + real(1.6F) * y;
    x = turnedX;
    seed = seed * 0x2C9277B5 + 0xAC564B05;
  }
  return total / weights;
}

/// Each square of the lattice has a site at a random place. Visits the nine round the point with the squared distance
/// to the site, and with its own random fraction.
template <class Visit>
HWY_INLINE void forEachSite(Reals x, Reals y, std::uint32_t seed, const Visit& visit) {
  for (const float down : {-1.0F, 0.0F, 1.0F}) {
    const Reals top = hn::Floor(y) + real(down);
    for (const float across : {-1.0F, 0.0F, 1.0F}) {
      const Reals left = hn::Floor(x) + real(across);
      const Hashes hash = mixed(hn::Add(hn::Add(keyOf(left, 0), keyOf(top, 1)), hn::Set(hashTag, seed)));
      const Reals awayX = left - x + fractionOf(hash, 0);
      const Reals awayY = top - y + fractionOf(hash, 1);
      visit(awayX * awayX + awayY * awayY, fractionOf(hash, 2));
    }
  }
}

HWY_INLINE Reals zoneAt(Reals x, Reals y, std::uint32_t seed) {
  Reals nearest = real(9);
  Reals zone = real(0);
  forEachSite(x, y, seed, [&](Reals squared, Reals fraction) HWY_ATTR {
    zone = hn::IfThenElse(squared < nearest, fraction, zone);
    nearest = hn::Min(squared, nearest);
  });
  return zone;
}

/// A peak grows out of the plain as the share passes its fraction, so a greater share lowers nothing.
HWY_INLINE Reals peaksAt(Reals x, Reals y, Reals share, std::uint32_t seed) {
  Reals plain = real(1);
  forEachSite(x, y, seed, [&](Reals squared, Reals fraction) HWY_ATTR {
    const Reals bell = hn::Max(real(1) - squared, real(0));
    const Reals grown = clamped(share * real(4) - fraction * real(3.5F), real(0), real(1));
    plain = plain * (real(1) - bell * bell * bell * grown);
  });
  return real(1) - plain;
}

void sampleNoise(const Noise& noise, RowArguments arguments, Row& result) {
  using Two = const std::array<Reals, 2>&;
  using Three = const std::array<Reals, 3>&;
  const std::uint32_t seed = noise.seed;
  switch (noise.kind) {
    case Noise::Kind::plain:
      if (arguments.size() == 2)
        return alongRows<2>(arguments, result, [&](Two at) HWY_ATTR { return shiftedNoise(at, seed); });
      return alongRows<3>(arguments, result, [&](Three at) HWY_ATTR { return shiftedNoise(at, seed); });
    case Noise::Kind::fractal:
      return alongRows<3>(arguments, result,
                          [&](Three x) HWY_ATTR { return octavesOfNoise<false>(noise, x[0], x[1], x[2]); });
    case Noise::Kind::ridges:
      return alongRows<3>(arguments, result,
                          [&](Three x) HWY_ATTR { return octavesOfNoise<true>(noise, x[0], x[1], x[2]); });
    case Noise::Kind::zones:
      return alongRows<2>(arguments, result, [&](Two x) HWY_ATTR { return zoneAt(x[0], x[1], seed); });
    case Noise::Kind::peaks:
      return alongRows<3>(arguments, result, [&](Three x) HWY_ATTR { return peaksAt(x[0], x[1], x[2], seed); });
  }
}
