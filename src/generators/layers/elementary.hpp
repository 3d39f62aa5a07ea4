// The C library's versions of these differ in their last bits from one system to the next, which could move a coast.
// These are sums of series, good to the precision of a float. They take finite numbers.
#pragma once

namespace gridloom::elementary {

double exp(double x);
double log(double x);
double pow(double base, double exponent);
double sin(double x);
double cos(double x);

}  // namespace gridloom::elementary
