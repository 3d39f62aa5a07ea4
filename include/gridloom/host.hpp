// The library reads no clock and starts no thread but through these. files.hpp does the same for files.
#pragma once

#include <functional>

namespace gridloom {

/// Gives the seconds since any fixed moment. It must never go back.
using Clock = std::function<double()>;

double systemClock();

/// Calls `work` on one thread or more at once, but on no more than `most`, and returns when all the calls have. `work`
/// throws nothing.
using Threads = std::function<void(int most, const std::function<void()>& work)>;

/// Starts threads for each piece of work: up to that many, the caller's included.
Threads systemThreads(int count);

/// The cores that this process may use, which under a scheduler can be fewer than the machine has.
int usableCores();

}  // namespace gridloom
