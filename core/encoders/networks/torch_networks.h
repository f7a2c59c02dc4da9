#pragma once

#include "core/encoders/encoder.h"
#include "core/encoders/networks/residual_network.h"
#include "core/encoders/networks/t5_encoder.h"

/// Plain forward passes in LibTorch: for the devices Cuda and LibTorch, and the reference for the tuned path.
namespace p2evq {

/// On the CPU unless `device` is Cuda. Throws an Error if LibTorch cannot be loaded.
std::unique_ptr<const Network> makeTorchNetwork(const ResidualNetwork& network, Device device);
std::unique_ptr<const Network> makeTorchNetwork(SequenceNetwork network, Device device);

}  // namespace p2evq
