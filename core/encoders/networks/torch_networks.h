#pragma once

#include "core/encoders/encoder.h"
#include "core/encoders/networks/residual_network.h"
#include "core/encoders/networks/t5_encoder.h"

/// Plain forward passes in LibTorch: the CUDA path, and on the CPU the reference for the tuned one.
namespace p2evq {

bool cudaDevicePresent();

/// `device` is Cpu or Cuda.
std::unique_ptr<const Network> makeTorchNetwork(const ResidualNetwork& network, Device device);
std::unique_ptr<const Network> makeTorchNetwork(SequenceNetwork network, Device device);

}  // namespace p2evq
