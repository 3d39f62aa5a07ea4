// Arithmetic on rows of numbers. Part of kernels.cpp.

constexpr hn::ScalableTag<float> realTag;
using Reals = decltype(hn::Zero(realTag));
using RealMask = decltype(hn::FirstN(realTag, 0));

HWY_INLINE Reals real(float number) { return hn::Set(realTag, number); }
HWY_INLINE Reals truth(RealMask mask) { return hn::IfThenElseZero(mask, real(1)); }
HWY_INLINE Reals clamped(Reals x, Reals least, Reals most) { return hn::Min(hn::Max(x, least), most); }

/// 0 for a finite number, and else not a number. Adding it also turns -0, on which processors disagree, into 0.
HWY_INLINE Reals faultOf(Reals x) { return hn::Sub(x, x); }

/// Applies a function of so many vectors along the rows.
template <std::size_t Count, class Function>
HWY_INLINE void alongRows(RowArguments arguments, Row& result, const Function& function) {
  std::array<const float*, Count> rows;
  for (std::size_t i = 0; i < Count; ++i) rows[i] = arguments[i]->data();
  for (std::size_t cell = 0; cell < rowCells; cell += intLanes) {
    std::array<Reals, Count> x;
    Reals fault = real(0);
    for (std::size_t i = 0; i < Count; ++i) {
      x[i] = hn::LoadU(realTag, rows[i] + cell);
      fault = fault + faultOf(x[i]);
    }
    hn::StoreU(function(x) + fault, realTag, &result[cell]);
  }
}

HWY_INLINE Reals ramp(Reals from, Reals to, Reals x) {
  const Reals share = (x - from) / (to - from);
  return hn::IfThenElse(from == to, truth(x >= from), clamped(share, real(0), real(1)) + faultOf(to - from));
}

HWY_INLINE Reals sCurve(Reals share) { return share * share * (real(3) - real(2) * share); }

void chooseAlongRows(RowArguments arguments, Row& result) {
  for (std::size_t cell = 0; cell < rowCells; cell += intLanes) {
    const Reals test = hn::LoadU(realTag, &(*arguments[0])[cell]);
    const Reals chosen = hn::IfThenElse(test == real(0), hn::LoadU(realTag, &(*arguments[2])[cell]),
                                        hn::LoadU(realTag, &(*arguments[1])[cell]));
    hn::StoreU(chosen + faultOf(test), realTag, &result[cell]);
  }
}

// A lambda needs the attribute to be compiled for the instruction set.
#define GRIDLOOM_ROW_CASE(operation, count, formula) \
  case RowOperation::operation:                      \
    return alongRows<count>(arguments, result, [](const std::array<Reals, count>& x) HWY_ATTR { return formula; })

void calculate(RowOperation operation, RowArguments arguments, Row& result) {
  switch (operation) {
    GRIDLOOM_ROW_CASE(add, 2, x[0] + x[1]);
    GRIDLOOM_ROW_CASE(subtract, 2, x[0] - x[1]);
    GRIDLOOM_ROW_CASE(multiply, 2, x[0] * x[1]);
    GRIDLOOM_ROW_CASE(divide, 2, x[0] / x[1]);
    GRIDLOOM_ROW_CASE(remainder, 2, x[0] - x[1] * hn::Floor(x[0] / x[1]));
    GRIDLOOM_ROW_CASE(equal, 2, truth(x[0] == x[1]));
    GRIDLOOM_ROW_CASE(unequal, 2, truth(hn::Not(x[0] == x[1])));
    GRIDLOOM_ROW_CASE(less, 2, truth(x[0] < x[1]));
    GRIDLOOM_ROW_CASE(atMost, 2, truth(x[0] <= x[1]));
    GRIDLOOM_ROW_CASE(greater, 2, truth(x[0] > x[1]));
    GRIDLOOM_ROW_CASE(atLeast, 2, truth(x[0] >= x[1]));
    GRIDLOOM_ROW_CASE(negation, 1, truth(x[0] == real(0)));
    GRIDLOOM_ROW_CASE(min, 2, hn::Min(x[0], x[1]));
    GRIDLOOM_ROW_CASE(max, 2, hn::Max(x[0], x[1]));
    GRIDLOOM_ROW_CASE(clamp, 3, clamped(x[0], x[1], x[2]));
    GRIDLOOM_ROW_CASE(abs, 1, hn::Abs(x[0]));
    GRIDLOOM_ROW_CASE(floor, 1, hn::Floor(x[0]));
    GRIDLOOM_ROW_CASE(ceil, 1, hn::Ceil(x[0]));
    GRIDLOOM_ROW_CASE(round, 1, hn::Floor(x[0] + real(0.5F)));
    GRIDLOOM_ROW_CASE(sqrt, 1, hn::Sqrt(x[0]));
    GRIDLOOM_ROW_CASE(lerp, 3, x[0] + (x[1] - x[0]) * x[2]);
    GRIDLOOM_ROW_CASE(ramp, 3, ramp(x[0], x[1], x[2]));
    GRIDLOOM_ROW_CASE(smoothstep, 3, sCurve(ramp(x[0], x[1], x[2])));
    case RowOperation::choice:
      return chooseAlongRows(arguments, result);
  }
}

#undef GRIDLOOM_ROW_CASE
