#pragma once

#include "core/encoders/kernels/feature_map.h"
#include "core/encoders/networks/residual_network.h"

namespace p2evq {

/// Ends a ResidualBlock in one pass over memory: `branch` becomes the new sum, and `activated` becomes after(sum).
/// `gate` has one step, or is null. The vectors of `after` are padded with zeros to whole panels.
void addShortcut(FeatureMap& branch, const FeatureMap* gate, FeatureMap& previousSum, Index stride,
                 const ChannelMap& after, FeatureMap& activated);

/// `mean` gets one step.
void meanOverTime(const FeatureMap& input, FeatureMap& mean);

}  // namespace p2evq
