#include "core/codebook/batches.h"

#include <numeric>

#include "core/base/parallel.h"
#include "core/base/random.h"

namespace p2evq {

ShuffledBatches::ShuffledBatches(const ExampleSource& source, std::uint64_t seed, Index bufferBatches)
    : source_(source), seed_(seed), bufferBatches_(bufferBatches) {}

void ShuffledBatches::fill(std::int64_t step, Matrix& keys, Matrix& targets, const Progress& progress) {
    const std::int64_t epoch = step / stepsPerEpoch();
    const std::int64_t batch = step % stepsPerEpoch();
    if (loaded_ != std::pair(epoch, batch / bufferBatches_)) load(epoch, batch / bufferBatches_, progress);

    const Index first = batch % bufferBatches_ * batchSize;
    const Index count = std::min<Index>(batchSize, std::ssize(order_) - first);
    keys.resize(count, keys_.cols());
    targets.resize(count, targets_.cols());
    for (Index i = 0; i < count; ++i) {
        keys.row(i) = keys_.row(order_[first + i]);
        targets.row(i) = targets_.row(order_[first + i]);
    }
}

void ShuffledBatches::load(std::int64_t epoch, std::int64_t buffer, const Progress& progress) {
    constexpr Index blockRows = 32;
    const Index total = source_.exampleCount();
    Random random(seed_, epoch + 1);
    std::vector<Index> blocks(total / blockRows);
    std::iota(blocks.begin(), blocks.end(), 0);
    random.shuffle(blocks);
    blocks.push_back(total / blockRows);  // The short block stays last, so that all buffers before it are full.

    const Index begin = buffer * bufferBatches_ * batchSize;
    const Index rows = std::min(bufferBatches_ * batchSize, total - begin);
    loaded_ = {-1, -1};
    keys_.resize(rows, source_.keyWidth());
    targets_.resize(rows, source_.targetWidth());
    parallelBlocks(rows, blockRows, [&](Index row, Index count) {
        progress.checkCancelled();
        source_.readExamples(blocks[(begin + row) / blockRows] * blockRows, keys_.middleRows(row, count),
                             targets_.middleRows(row, count));
    });
    order_.resize(rows);
    std::iota(order_.begin(), order_.end(), 0);
    Random(random.next(), buffer).shuffle(order_);
    loaded_ = {epoch, buffer};
}

}  // namespace p2evq
