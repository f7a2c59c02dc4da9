#pragma once

#include <cstddef>
#include <functional>

namespace p2evq {

/// How many threads the engine may use: the limit if one is set, and otherwise the cores this process may run on.
int threadCount();
/// 0 follows the machine.
void setThreadLimit(int threads);

/// Calls `body` for 0..count-1 on up to threadCount() threads, the caller among them, and rethrows the first exception.
/// A call from inside `body` runs serially. Calls from several threads share one pool of workers.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body);

/// The same over consecutive blocks of at most `blockSize` items.
void parallelBlocks(std::size_t count, std::size_t blockSize,
                    const std::function<void(std::size_t first, std::size_t size)>& body);

}  // namespace p2evq
