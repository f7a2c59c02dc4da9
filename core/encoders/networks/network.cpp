#include "core/encoders/networks/network.h"

#include <atomic>

#include "core/base/parallel.h"

namespace p2evq {

NetworkOutputs Network::forward(const Matrix& inputs, Progress& progress) const {
    const Index count = inputs.rows();
    NetworkOutputs outputs = outputsFor(count);
    if (count == 0) return outputs;
    if (inputs.cols() == 0) throw Error(msg("The inputs of this encoder need at least %1 samples.", 1));

    std::atomic<Index> done = 0;
    const auto runBatch = [&](Index first, Index size) {
        const NetworkOutputs batch = forwardBatch(inputs.middleRows(first, size), progress);
        outputs.embedding.middleRows(first, size) = batch.embedding;
        if (pooledWidth_ > 0) outputs.pooled.middleRows(first, size) = batch.pooled;
        progress.report(static_cast<double>(done += size), static_cast<double>(count));
    };
    const Batching plan = batching(inputs.cols());
    if (plan.parallel) {
        const Index perThread = (count + threadCount() - 1) / threadCount();
        parallelBlocks(count, std::min(plan.size, perThread), runBatch);
    } else {
        for (Index first = 0; first < count; first += plan.size) runBatch(first, std::min(plan.size, count - first));
    }
    return outputs;
}

}  // namespace p2evq
