// The elementary functions, with the same bits on every system.
//
// The C library's differ in their last bits from one system to the next, and one bit of a key can change a level. These
// use only the operations that IEEE 754 defines exactly, none of them fused. They are within 0.52 of a unit in the last
// place, so a result that a double can hold is exact. Zeros, infinities and faults are as in C.
//
// People keep seeds, so what they give must never change.
#pragma once

namespace gridloom::maths {

double exp(double x);
double log(double x);
double log10(double x);
double pow(double base, double exponent);
double sin(double x);
double cos(double x);

}  // namespace gridloom::maths
