#pragma once

#include <atomic>
#include <cstdint>
#include <functional>

namespace gridloom::cli {

/// The part of a job that must wait for all earlier jobs, such as printing its result.
using Delivery = std::function<void()>;
/// Does the job of that index. It may give up once `abandoned` is set, since nothing more will be delivered.
using OrderedJob = std::function<Delivery(std::int64_t index, const std::atomic<bool>& abandoned)>;

/// How far each thread may run ahead of the deliveries. It bounds memory, yet lets work go on past one slow job.
constexpr int jobsAheadPerThread = 32;

/// Does jobs 0 to count - 1 on that many threads, the caller's among them, and makes their deliveries one at a time and
/// in order. An exception from a job or a delivery takes that delivery's place, ends the work and reaches the caller.
void runInOrder(std::int64_t count, int threads, const OrderedJob& job);

}  // namespace gridloom::cli
