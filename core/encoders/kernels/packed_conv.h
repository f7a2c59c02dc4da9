#pragma once

#include "core/encoders/kernels/feature_map.h"
#include "core/encoders/networks/residual_network.h"

namespace p2evq {

/// The rows that the kernel multiplies at a time. Batches of a multiple of this waste nothing.
inline constexpr Index tileRows = 6;
/// And the most panels.
inline constexpr Index mostTilePanels = 4;

/// A ConvLayer with its weights in the order in which the kernel streams them: [panel, tap, input, 16 outputs]. A panel
/// reads only the inputs of the groups that its outputs belong to.
struct PackedConv {
    explicit PackedConv(const ConvLayer& layer);

    Index outputs;
    Index taps;
    Index stride;
    Activation activation;
    Index depth = 0;                 ///< Inputs per panel.
    std::vector<Index> firstInputs;  ///< Of each panel.
    AlignedFloats weights;
    Vector bias;

    Index panelSize() const { return taps * depth * panelChannels; }
};

/// A matrix product with bias and activation that reads its taps straight from `input`, on the calling thread, with
/// the best instruction set that the processor has. It zeroes the margins of `input` and reshapes `output`.
void convolve(const PackedConv& conv, FeatureMap& input, FeatureMap& output);

}  // namespace p2evq
