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

/// Asks for the next panels' weights a little at a time, so that they arrive from memory behind the arithmetic.
struct Lookahead {
    const char* address;
    Index stepBytes;
};

constexpr auto floatLanes = static_cast<Index>(hn::MaxLanes(Floats()));

/// Computes `Panels` panels of a tile from `panel` on. With `SameInputs` they all belong to one group.
///
/// Six rows of two vectors, two weights and one input fill 15 of AVX2's 16 registers and keep both FMA units busy. With
/// AVX-512 a vector is a whole panel, and its 32 registers hold four of them for each row.
template <Index Panels, bool SameInputs>
HWY_NOINLINE void multiplyTile(const PackedConv& conv, const Tile& tile, Index panel, Index tapStride,
                               Lookahead ahead) {
    constexpr Index vectors = floatLanes == panelChannels ? Panels : 2;
    const Floats d;
    const Index depth = conv.depth;
    const Index panelSize = conv.panelSize();
    const Index vectorStride = floatLanes == panelChannels ? panelSize : floatLanes;
    const Index groupStride = SameInputs ? 0 : conv.firstInputs[panel + 1] - conv.firstInputs[panel];
    const std::array<const float*, tileRows> inputs = tile.inputs;
    for (Index part = 0; part < Panels * panelChannels; part += vectors * floatLanes) {
        const Index column = panel * panelChannels + part;
        hn::Vec<Floats> sums[vectors][tileRows];
        HWY_UNROLL(4) for (Index v = 0; v < vectors; ++v) {
            const auto bias = hn::LoadU(d, conv.bias.data() + column + v * floatLanes);
            HWY_UNROLL(6) for (Index row = 0; row < tileRows; ++row) sums[v][row] = bias;
        }
        const float* weight = conv.weights.data() + panel * panelSize + tile.firstTap * depth * panelChannels + part;
        const char* next = ahead.address;
        for (Index tap = tile.firstTap; tap < tile.endTap; ++tap) {
            const Index first = tap * tapStride + conv.firstInputs[panel];
            for (Index i = first; i < first + depth; ++i, weight += panelChannels, next += ahead.stepBytes) {
                HWY_UNROLL(4) for (Index p = 0; p < Panels; ++p) hwy::Prefetch(next + p * panelSize * sizeof(float));
                hn::Vec<Floats> weights[vectors];
                HWY_UNROLL(4) for (Index v = 0; v < vectors; ++v) weights[v] = hn::Load(d, weight + v * vectorStride);
                HWY_UNROLL(6) for (Index row = 0; row < tileRows; ++row) {
                    HWY_UNROLL(4) for (Index v = 0; v < vectors; ++v) {
                        sums[v][row] =
                            hn::MulAdd(hn::Set(d, inputs[row][i + v * groupStride]), weights[v], sums[v][row]);
                    }
                }
            }
        }
        const auto floor = hn::Set(d, conv.activation == Activation::Relu ? 0 : std::numeric_limits<float>::lowest());
        HWY_UNROLL(6) for (Index row = 0; row < tileRows; ++row) {
            HWY_UNROLL(4) for (Index v = 0; v < vectors; ++v) {
                hn::Store(hn::Max(floor, sums[v][row]), d, tile.outputs[row] + column + v * floatLanes);
            }
        }
    }
}

struct TileKernel {
    Index panels;
    decltype(&multiplyTile<1, true>) multiply;
};

/// The widest kernel for the panels from `panel` on.
TileKernel kernelAt([[maybe_unused]] const PackedConv& conv, [[maybe_unused]] Index panel) {
    if constexpr (floatLanes == panelChannels) {
        const auto inputs = std::span(conv.firstInputs).subspan(panel);
        if (std::ssize(inputs) >= mostTilePanels && inputs[0] == inputs[mostTilePanels - 1])
            return {mostTilePanels, multiplyTile<mostTilePanels, true>};
        if (inputs.size() >= 2) return {2, inputs[0] == inputs[1] ? multiplyTile<2, true> : multiplyTile<2, false>};
    }
    return {1, multiplyTile<1, true>};
}

void activateTile(Activation activation, const Tile& tile, Index panel, Index panels) {
    const Floats d;
    for (Index row = 0; row < tile.rows; ++row) {
        float* values = tile.outputs[row] + panel * panelChannels;
        for (Index i = 0; i < panels * panelChannels; i += floatLanes) {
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

        for (Index panel = 0; panel < std::ssize(conv.firstInputs);) {
            const TileKernel kernel = kernelAt(conv, panel);
            const float* nextPanel = conv.weights.data() + (panel + kernel.panels) * conv.panelSize() + skipped;
            Lookahead ahead{reinterpret_cast<const char*>(nextPanel), stepBytes};
            for (Index i = 0; i < count; ++i) {
                kernel.multiply(conv, tiles[i], panel, input.stepStride(), ahead);
                if (smoothActivation) activateTile(conv.activation, tiles[i], panel, kernel.panels);
                ahead.address += (tiles[i].endTap - tiles[i].firstTap) * conv.depth * stepBytes;
            }
            panel += kernel.panels;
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

    // The lookahead runs up to one tile and a panel past the last one.
    const Index panels = std::ssize(firstInputs);
    weights = AlignedFloats((panels + mostTilePanels + 1) * panelSize());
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
