#pragma once

#include <memory>

#include "core/encoders/networks/network.h"
#include "core/encoders/networks/residual_network.h"

namespace p2evq {

/// The fast CPU path. Each thread takes a few inputs through the whole network, in buffers that stay in its cache.
std::unique_ptr<const Network> makeCpuNetwork(const ResidualNetwork& network);

}  // namespace p2evq
