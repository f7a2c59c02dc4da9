#pragma once

namespace p2evq {

/// Where training and the networks run. Cpu is the tuned path, and LibTorch is LibTorch on the CPU.
enum class Device { Auto, Cpu, Cuda, LibTorch };

/// Turns Auto into Cuda or Cpu, and throws an Error if Cuda is asked for and there is none. It loads LibTorch only in a
/// build that has CUDA.
Device settledDevice(Device wanted);

}  // namespace p2evq
