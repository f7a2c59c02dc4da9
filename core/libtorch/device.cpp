#include "core/libtorch/device.h"

#include "core/base/error.h"
#include "core/libtorch/libtorch.h"

namespace p2evq {

Device settledDevice(Device wanted) {
    if (wanted == Device::Cpu || wanted == Device::LibTorch) return wanted;
    try {
        if (!P2EVQ_TORCH_HAS_CUDA)
            throw Error(msg("CUDA is not available: this program was built without it. Use --device cpu."));
        if (!libTorch().hasCuda()) throw Error(msg("No CUDA device was found. Use --device cpu."));
        return Device::Cuda;
    } catch (const Error&) {
        if (wanted == Device::Cuda) throw;
        return Device::Cpu;
    }
}

}  // namespace p2evq
