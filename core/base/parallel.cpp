#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace p2evq {
namespace {

std::atomic<int> threadLimit = 0;
thread_local bool insideParallelFor = false;

int usableCores() {
#ifdef __linux__
    // A cluster job is confined to some of the node's cores, which hardware_concurrency() ignores.
    if (cpu_set_t cores; sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
    return static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

/// Returns when `ready` holds or a short time has passed. Waking a sleeping thread takes about that long, which would
/// be much of a training step.
template <class Ready>
void spinBriefly(const Ready& ready) {
    const auto end = std::chrono::steady_clock::now() + std::chrono::microseconds(100);
    while (!ready() && std::chrono::steady_clock::now() < end) std::this_thread::yield();
}

/// One call of parallelFor.
struct SharedLoop {
    std::size_t count;
    const std::function<void(std::size_t)>& body;
    std::size_t vacancies;  ///< How many more workers may join; guarded by the pool's mutex.
    std::atomic<std::size_t> next = 0;
    std::atomic<int> workers = 0;
    std::atomic_flag failed = {};
    std::exception_ptr failure = {};

    void work() {
        insideParallelFor = true;
        try {
            for (std::size_t i = next++; i < count; i = next++) body(i);
        } catch (...) {
            next = count;
            if (!failed.test_and_set()) failure = std::current_exception();
        }
        insideParallelFor = false;
    }
};

/// The threads that help the callers of parallelFor. A caller never waits for one to become free, and loops that run at
/// the same time share them.
class WorkerPool {
public:
    void run(SharedLoop& loop) {
        {
            const std::lock_guard lock(mutex_);
            while (threads_.size() < loop.vacancies)
                threads_.emplace_back([this](const std::stop_token& stop) { serve(stop); });
            for (std::size_t i = 0; i < loop.vacancies; ++i) opened_.notify_one();
            open_.push_back(&loop);
            anyOpen_ = true;
        }
        loop.work();

        std::unique_lock lock(mutex_);
        close(loop);
        lock.unlock();
        spinBriefly([&] { return loop.workers == 0; });
        lock.lock();
        left_.wait(lock, [&] { return loop.workers == 0; });
    }

private:
    void close(const SharedLoop& loop) {
        std::erase(open_, &loop);
        anyOpen_ = !open_.empty();
    }

    void serve(const std::stop_token& stop) {
        std::unique_lock lock(mutex_);
        while (opened_.wait(lock, stop, [&] { return !open_.empty(); })) {
            SharedLoop& loop = *open_.back();
            ++loop.workers;
            if (--loop.vacancies == 0) close(loop);
            lock.unlock();
            loop.work();

            lock.lock();
            --loop.workers;
            lock.unlock();
            left_.notify_all();
            spinBriefly([&] { return anyOpen_.load(); });
            lock.lock();
        }
    }

    std::mutex mutex_;
    std::condition_variable_any opened_;
    std::condition_variable left_;
    std::vector<SharedLoop*> open_;
    std::atomic<bool> anyOpen_ = false;
    std::vector<std::jthread> threads_;  ///< Last, so that they end before what they use.
};

}  // namespace

int threadCount() {
    static const int cores = usableCores();
    const int limit = threadLimit;
    return limit > 0 ? limit : cores;
}

void setThreadLimit(int threads) {
    threadLimit = threads;
}

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body) {
    const std::size_t threads = insideParallelFor ? 1 : std::min<std::size_t>(count, threadCount());
    if (threads <= 1) {
        for (std::size_t i = 0; i < count; ++i) body(i);
        return;
    }
#ifdef _WIN32
    // Never destroyed: exit() holds a lock there that a worker may need in order to end.
    static WorkerPool& pool = *new WorkerPool;
#else
    static WorkerPool pool;
#endif
    SharedLoop loop{.count = count, .body = body, .vacancies = threads - 1};
    pool.run(loop);
    if (loop.failure) std::rethrow_exception(loop.failure);
}

void parallelBlocks(std::size_t count, std::size_t blockSize,
                    const std::function<void(std::size_t, std::size_t)>& body) {
    parallelFor((count + blockSize - 1) / blockSize,
                [&](std::size_t block) { body(block * blockSize, std::min(blockSize, count - block * blockSize)); });
}

}  // namespace p2evq
