#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

namespace p2evq {

/// Training examples that need not fit in RAM.
class ExampleSource {
public:
    virtual ~ExampleSource() = default;
    virtual Index exampleCount() const = 0;
    virtual Index keyWidth() const = 0;
    virtual Index targetWidth() const = 0;
    /// Fills both with the examples from `first` on. Several threads call it at once.
    virtual void readExamples(Index first, Eigen::Ref<Matrix> keys, Eigen::Ref<Matrix> targets) const = 0;
};

/// Shuffled batches in bounded memory. Each epoch deals short blocks of examples at random into buffers, and shuffles
/// each buffer; what fits in one buffer is thus shuffled fully. A batch depends only on the seed and its step.
class ShuffledBatches {
public:
    static constexpr Index batchSize = 128;

    /// `bufferBatches` sets the memory: 1024 batches of the paper's examples take 330 MB.
    ShuffledBatches(const ExampleSource& source, std::uint64_t seed, Index bufferBatches = 1024);

    std::int64_t stepsPerEpoch() const { return (source_.exampleCount() + batchSize - 1) / batchSize; }
    /// `step` counts across epochs. An epoch's last batch may be short.
    void fill(std::int64_t step, Matrix& keys, Matrix& targets, const Progress& progress);

private:
    void load(std::int64_t epoch, std::int64_t buffer, const Progress& progress);

    const ExampleSource& source_;
    std::uint64_t seed_;
    Index bufferBatches_;
    std::pair<std::int64_t, std::int64_t> loaded_{-1, -1};  ///< Epoch and buffer.
    Matrix keys_;
    Matrix targets_;
    std::vector<Index> order_;
};

}  // namespace p2evq
