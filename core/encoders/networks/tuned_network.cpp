#include "core/encoders/networks/tuned_network.h"

#include <list>
#include <mutex>

#include "core/encoders/kernels/packed_conv.h"
#include "core/encoders/kernels/residual_sum.h"

namespace p2evq {
namespace {

struct PackedBlock {
    std::vector<PackedConv> branch;
    std::vector<PackedConv> gate;
    ChannelMap after;
    Index stride = 1;

    explicit PackedBlock(const ResidualBlock& block)
        : branch(block.branch.begin(), block.branch.end()),
          gate(block.gate.begin(), block.gate.end()),
          after(block.after) {
        for (Vector* vector : {&after.scale, &after.shift}) {
            vector->conservativeResizeLike(Vector::Zero(wholePanels(vector->size())));
        }
        for (const ConvLayer& layer : block.branch) stride *= layer.stride;
    }
};

/// The buffers of one batch. Layers read `current` and write `spare`, and then the two change places.
struct TunedWorkspace {
    FeatureMap sum;
    FeatureMap current;
    FeatureMap spare;
    FeatureMap pooled;
    FeatureMap pooledSpare;

    explicit TunedWorkspace(Index margin) : sum(margin), current(margin), spare(margin), pooled(0), pooledSpare(0) {}
};

Matrix rowsOfMap(const FeatureMap& map) {
    return Eigen::Map<const Matrix, 0, Eigen::OuterStride<>>(map.row(0), map.rows(), map.channels(),
                                                             Eigen::OuterStride<>(map.rowStride()));
}

class TunedNetwork final : public Network {
public:
    explicit TunedNetwork(const ResidualNetwork& network)
        : Network(network.width(), network.pooledWidth()),
          stem_(network.stem),
          blocks_(network.blocks.begin(), network.blocks.end()),
          head_(network.head),
          margin_(stem_.taps) {
        for (const PackedBlock& block : blocks_) {
            for (const PackedConv& conv : block.branch) margin_ = std::max(margin_, conv.taps);
        }
    }

private:
    /// Larger batches use each weight more often once it is fetched; smaller ones keep the activations in cache.
    Batching batching(Index length) const override {
        constexpr Index longestPatch = 250;
        constexpr Index maxBatchSamples = 60000;
        return {length <= longestPatch ? 2 * tileRows : std::clamp<Index>(maxBatchSamples / length, 1, tileRows), true};
    }

    NetworkOutputs forwardBatch(const MatrixView& inputs, const Progress& progress) const override {
        // Fresh buffers would cost a page fault every 4 KiB, so they are lent out and taken back.
        std::list<TunedWorkspace> borrowed;
        if (const std::lock_guard lock(idleMutex_); !idle_.empty())
            borrowed.splice(borrowed.end(), idle_, idle_.begin());
        if (borrowed.empty()) borrowed.emplace_back(margin_);
        NetworkOutputs outputs = forwardIn(borrowed.front(), inputs, progress);
        const std::lock_guard lock(idleMutex_);
        idle_.splice(idle_.begin(), borrowed);
        return outputs;
    }

    NetworkOutputs forwardIn(TunedWorkspace& maps, const MatrixView& inputs, const Progress& progress) const {
        maps.current.reshape(inputs.cols(), inputs.rows(), 1);
        for (Index step = 0; step < inputs.cols(); ++step) {
            for (Index i = 0; i < inputs.rows(); ++i) *maps.current.row(step * inputs.rows() + i) = inputs(i, step);
        }
        convolve(stem_, maps.current, maps.sum);

        FeatureMap* source = &maps.sum;
        for (const PackedBlock& block : blocks_) {
            progress.checkCancelled();
            for (const PackedConv& conv : block.branch) {
                convolve(conv, *source, maps.spare);
                std::swap(maps.current, maps.spare);
                source = &maps.current;
            }
            if (!block.gate.empty()) meanOverTime(maps.current, maps.pooled);
            for (const PackedConv& linear : block.gate) {
                convolve(linear, maps.pooled, maps.pooledSpare);
                std::swap(maps.pooled, maps.pooledSpare);
            }
            const FeatureMap* gate = block.gate.empty() ? nullptr : &maps.pooled;
            addShortcut(maps.current, gate, maps.sum, block.stride, block.after, maps.spare);
            std::swap(maps.sum, maps.current);
            std::swap(maps.current, maps.spare);
        }

        meanOverTime(maps.current, maps.pooled);
        if (!head_) return {rowsOfMap(maps.pooled), {}};
        convolve(*head_, maps.pooled, maps.pooledSpare);
        return {rowsOfMap(maps.pooledSpare), rowsOfMap(maps.pooled)};
    }

    PackedConv stem_;
    std::vector<PackedBlock> blocks_;
    std::optional<PackedConv> head_;
    Index margin_;
    mutable std::mutex idleMutex_;
    mutable std::list<TunedWorkspace> idle_;
};

}  // namespace

std::unique_ptr<const Network> makeCpuNetwork(const ResidualNetwork& network) {
    return std::make_unique<TunedNetwork>(network);
}

}  // namespace p2evq
