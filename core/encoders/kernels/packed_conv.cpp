#include "core/encoders/kernels/packed_conv.h"

#include <hwy/cache_control.h>

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/encoders/kernels/packed_conv.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "core/encoders/kernels/activation-inl.h"

HWY_BEFORE_NAMESPACE();
namespace p2evq::HWY_NAMESPACE {

/// Six consecutive output rows. At the end of a map the last row repeats.
struct Tile {
    std::array<const float*, tileRows> inputs;  ///< Under the first tap.
    std::array<float*, tileRows> outputs;
    Index rows;
    Index firstTap;  ///< Outside [firstTap, endTap) all six rows meet only padding.
    Index endTap;
};

/// Asks for the next panel's weights a little at a time, so that they arrive from memory behind the arithmetic.
struct Lookahead {
    const char* address;
    Index stepBytes;
};

/// The sums of one row for two vectors of outputs.
struct RowSums {
    hn::Vec<Floats> low;
    hn::Vec<Floats> high;
};

HWY_INLINE void accumulate(RowSums& sums, float input, const RowSums& weights) {
    const auto spread = hn::Set(Floats(), input);
    sums.low = hn::MulAdd(spread, weights.low, sums.low);
    sums.high = hn::MulAdd(spread, weights.high, sums.high);
}

HWY_INLINE void storeSums(const RowSums& sums, hn::Vec<Floats> floor, float* to) {
    const Floats d;
    hn::Store(hn::Max(floor, sums.low), d, to);
    hn::Store(hn::Max(floor, sums.high), d, to + hn::Lanes(d));
}

/// Twelve sums, two weights and one input fill 15 of AVX2's 16 registers, and keep both FMA units busy.
HWY_NOINLINE void multiplyTile(const PackedConv& conv, const Tile& tile, Index panel, Index tapStride,
                               Lookahead ahead) {
    const Floats d;
    const auto lanes = static_cast<Index>(hn::Lanes(d));
    const Index depth = conv.depth;
    for (Index part = 0; part < panelChannels; part += 2 * lanes) {
        const Index column = panel * panelChannels + part;
        const RowSums bias{hn::LoadU(d, conv.bias.data() + column), hn::LoadU(d, conv.bias.data() + column + lanes)};
        RowSums s0 = bias, s1 = bias, s2 = bias, s3 = bias, s4 = bias, s5 = bias;
        const auto [x0, x1, x2, x3, x4, x5] = tile.inputs;
        const float* weight =
            conv.weights.data() + panel * conv.panelSize() + tile.firstTap * depth * panelChannels + part;
        const char* next = ahead.address;
        for (Index tap = tile.firstTap; tap < tile.endTap; ++tap) {
            const Index first = tap * tapStride + conv.firstInputs[panel];
            for (Index i = first; i < first + depth; ++i, weight += panelChannels, next += ahead.stepBytes) {
                hwy::Prefetch(next);
                const RowSums weights{hn::Load(d, weight), hn::Load(d, weight + lanes)};
                accumulate(s0, x0[i], weights);
                accumulate(s1, x1[i], weights);
                accumulate(s2, x2[i], weights);
                accumulate(s3, x3[i], weights);
                accumulate(s4, x4[i], weights);
                accumulate(s5, x5[i], weights);
            }
        }
        const auto floor = hn::Set(d, conv.activation == Activation::Relu ? 0 : std::numeric_limits<float>::lowest());
        storeSums(s0, floor, tile.outputs[0] + column);
        storeSums(s1, floor, tile.outputs[1] + column);
        storeSums(s2, floor, tile.outputs[2] + column);
        storeSums(s3, floor, tile.outputs[3] + column);
        storeSums(s4, floor, tile.outputs[4] + column);
        storeSums(s5, floor, tile.outputs[5] + column);
    }
}

void activateTile(Activation activation, const Tile& tile, Index panel) {
    const Floats d;
    for (Index row = 0; row < tile.rows; ++row) {
        float* values = tile.outputs[row] + panel * panelChannels;
        for (std::size_t i = 0; i < panelChannels; i += hn::Lanes(d)) {
            hn::Store(activate(activation, hn::Load(d, values + i)), d, values + i);
        }
    }
}

Tile tileAt(Index firstRow, const PackedConv& conv, const FeatureMap& input, const FeatureMap& output, Index padLeft) {
    const Index batch = output.batch();
    Tile tile{};
    tile.rows = std::min(tileRows, output.rows() - firstRow);
    Index step = firstRow / batch * conv.stride - padLeft;
    Index member = firstRow % batch;
    tile.endTap = std::min(conv.taps, input.length() - step);
    for (Index row = 0; row < tileRows; ++row) {
        tile.inputs[row] = input.row(step * batch + member);
        tile.outputs[row] = output.row(firstRow + std::min(row, tile.rows - 1));
        if (row + 1 < tile.rows && ++member == batch) {
            member = 0;
            step += conv.stride;
        }
    }
    tile.firstTap = std::max<Index>(0, -step);
    return tile;
}

/// Takes a block of rows that stays in the second-level cache through all panels, and each panel through all its tiles.
void convolveRows(const PackedConv& conv, const FeatureMap& input, const FeatureMap& output, Index padLeft) {
    constexpr Index blockBytes = 256 << 10;
    constexpr Index maxBlockTiles = 32;
    constexpr Index lineBytes = panelChannels * sizeof(float);
    const auto ceilDivide = [](Index a, Index b) { return (a + b - 1) / b; };
    const Index tileBytes = tileRows * input.rowStride() * static_cast<Index>(sizeof(float));
    const Index allTiles = ceilDivide(output.rows(), tileRows);
    const Index blocks = ceilDivide(allTiles, std::clamp<Index>(blockBytes / tileBytes, 1, maxBlockTiles));
    const bool smoothActivation = conv.activation == Activation::Swish || conv.activation == Activation::Sigmoid;

    std::array<Tile, maxBlockTiles> tiles;
    for (Index block = 0; block < blocks; ++block) {
        const Index firstTile = allTiles * block / blocks;
        const Index count = allTiles * (block + 1) / blocks - firstTile;
        for (Index i = 0; i < count; ++i) tiles[i] = tileAt((firstTile + i) * tileRows, conv, input, output, padLeft);
        const Index skipped = tiles[count - 1].firstTap * conv.depth * panelChannels;
        const Index stepBytes = ceilDivide(lineBytes, count);

        for (Index panel = 0; panel < std::ssize(conv.firstInputs); ++panel) {
            const float* nextPanel = conv.weights.data() + (panel + 1) * conv.panelSize() + skipped;
            Lookahead ahead{reinterpret_cast<const char*>(nextPanel), stepBytes};
            for (Index i = 0; i < count; ++i) {
                multiplyTile(conv, tiles[i], panel, input.stepStride(), ahead);
                if (smoothActivation) activateTile(conv.activation, tiles[i], panel);
                ahead.address += (tiles[i].endTap - tiles[i].firstTap) * conv.depth * stepBytes;
            }
        }
    }
}

}  // namespace p2evq::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace p2evq {

HWY_EXPORT(convolveRows);

PackedConv::PackedConv(const ConvLayer& layer)
    : outputs(layer.outputs()),
      taps(layer.taps),
      stride(layer.stride),
      activation(layer.activation),
      bias(Vector::Zero(wholePanels(outputs))) {
    bias.head(outputs) = layer.bias;
    const Index groupInputs = layer.groupInputs();
    const auto firstInputOf = [&](Index output) { return output / (outputs / layer.groups) * groupInputs; };
    for (Index first = 0; first < outputs; first += panelChannels) {
        const Index last = std::min(first + panelChannels, outputs) - 1;
        firstInputs.push_back(firstInputOf(first));
        depth = std::max(depth, firstInputOf(last) + groupInputs - firstInputs.back());
    }
    for (Index& first : firstInputs) first = std::min(first, layer.groups * groupInputs - depth);

    // The lookahead runs up to two panels past the last one.
    const Index panels = std::ssize(firstInputs);
    weights = AlignedFloats((panels + 2) * panelSize());
    std::fill_n(weights.data(), panels * panelSize(), 0.0F);
    for (Index output = 0; output < outputs; ++output) {
        const Index panel = output / panelChannels;
        float* column = weights.data() + panel * panelSize() + output % panelChannels;
        const Index firstRow = firstInputOf(output) - firstInputs[panel];
        for (Index tap = 0; tap < taps; ++tap) {
            for (Index input = 0; input < groupInputs; ++input) {
                column[(tap * depth + firstRow + input) * panelChannels] = layer.weight(output, input * taps + tap);
            }
        }
    }
}

void convolve(const PackedConv& conv, FeatureMap& input, FeatureMap& output) {
    const SamePadding padding(input.length(), conv.taps, conv.stride);
    input.zeroMargins(padding.left, padding.right);
    output.reshape(padding.outputLength, input.batch(), conv.outputs);
    HWY_DYNAMIC_DISPATCH(convolveRows)(conv, input, output, padding.left);
}

}  // namespace p2evq
#endif
