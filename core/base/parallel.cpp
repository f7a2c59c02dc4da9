#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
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
    std::atomic<std::size_t> next = 0;
    std::exception_ptr failure;
    std::mutex failureMutex;
    const auto work = [&] {
        insideParallelFor = true;
        try {
            for (std::size_t i = next++; i < count; i = next++) body(i);
        } catch (...) {
            next = count;
            const std::lock_guard lock(failureMutex);
            if (!failure) failure = std::current_exception();
        }
        insideParallelFor = false;
    };
    {
        std::vector<std::jthread> workers(threads - 1);
        for (std::jthread& worker : workers) worker = std::jthread(work);
        work();
    }
    if (failure) std::rethrow_exception(failure);
}

void parallelBlocks(std::size_t count, std::size_t blockSize,
                    const std::function<void(std::size_t, std::size_t)>& body) {
    parallelFor((count + blockSize - 1) / blockSize,
                [&](std::size_t block) { body(block * blockSize, std::min(blockSize, count - block * blockSize)); });
}

}  // namespace p2evq
