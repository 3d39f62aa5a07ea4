#include "cli/ordered_jobs.hpp"

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <utility>
#include <vector>

#include "gridloom/host.hpp"

namespace gridloom::cli {
namespace {

/// Whichever thread finishes the oldest job also delivers, so that no thread has to be woken for each result.
class OrderedJobs {
 public:
  OrderedJobs(std::int64_t count, int threads, const OrderedJob& job)
      : count_(count), job_(job), waiting_(static_cast<std::size_t>(threads) * jobsAheadPerThread) {}

  void work() {
    std::unique_lock lock(mutex_);
    while (true) {
      roomMade_.wait(lock, [&] { return over() || started_ - delivered_ < std::ssize(waiting_); });
      if (over()) return;
      const std::int64_t index = started_++;
      lock.unlock();
      Delivery delivery = attempt(index);
      lock.lock();
      slot(index) = std::move(delivery);
      if (index == delivered_) deliverReady(lock);
    }
  }

  void rethrowFailure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  [[nodiscard]] bool over() const { return abandoned_ || started_ == count_; }
  Delivery& slot(std::int64_t index) { return waiting_[index % std::ssize(waiting_)]; }

  Delivery attempt(std::int64_t index) {
    try {
      return job_(index, abandoned_);
    } catch (...) {
      return [failure = std::current_exception()] { std::rethrow_exception(failure); };
    }
  }

  void deliverReady(std::unique_lock<std::mutex>& lock) {
    while (!abandoned_ && slot(delivered_)) {
      const Delivery delivery = std::exchange(slot(delivered_), nullptr);
      lock.unlock();
      try {
        delivery();
      } catch (...) {
        failure_ = std::current_exception();
      }
      lock.lock();
      abandoned_ = failure_ != nullptr;
      ++delivered_;
      roomMade_.notify_all();
    }
  }

  std::int64_t count_;
  const OrderedJob& job_;
  std::mutex mutex_;
  std::condition_variable roomMade_;
  std::vector<Delivery> waiting_;  ///< A ring of the finished jobs that an earlier one holds up.
  std::int64_t started_ = 0;
  std::int64_t delivered_ = 0;
  std::atomic<bool> abandoned_ = false;
  std::exception_ptr failure_;
};

}  // namespace

void runInOrder(std::int64_t count, int threads, const OrderedJob& job) {
  OrderedJobs jobs(count, threads, job);
  systemThreads(threads)(static_cast<int>(std::min<std::int64_t>(threads, count)), [&] { jobs.work(); });
  jobs.rethrowFailure();
}

}  // namespace gridloom::cli
