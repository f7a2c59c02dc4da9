#include "core/encoders/networks/torch_networks.h"

#include "core/libtorch/libtorch.h"

namespace p2evq {

std::unique_ptr<const Network> makeTorchNetwork(const ResidualNetwork& network, Device device) {
    return libTorch().makeNetwork(network, device == Device::Cuda);
}

std::unique_ptr<const Network> makeTorchNetwork(SequenceNetwork network, Device device) {
    return libTorch().makeNetwork(std::move(network), device == Device::Cuda);
}

}  // namespace p2evq
