// The clock, threads, entropy and the environment.
#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <random>
#include <system_error>
#include <thread>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

#include "core/environment.hpp"
#include "gridloom/host.hpp"
#include "gridloom/seeds.hpp"

namespace gridloom {

double systemClock() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

Threads systemThreads(int count) {
  return [count](int most, const std::function<void()>& work) {
    const int wanted = std::max(std::min(count, most) - 1, 0);
    std::vector<std::thread> others;
    others.reserve(wanted);
    try {
      while (std::ssize(others) < wanted) others.emplace_back(std::cref(work));
    } catch (const std::system_error&) {
      // The system allows no more threads. Those that there are give the same results.
    }
    work();
    for (std::thread& thread : others) thread.join();
  };
}

int usableCores() {
#ifdef __linux__
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

std::int32_t freshSeed() { return static_cast<std::int32_t>(std::random_device()() & INT32_MAX); }

std::string environmentVariable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace gridloom
