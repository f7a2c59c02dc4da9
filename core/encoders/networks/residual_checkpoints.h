#pragma once

#include "core/encoders/networks/residual_network.h"
#include "core/weights/tensor_file.h"

namespace p2evq {

/// The network of "papagei-s", "papagei-p" or "ecgfounder". Widths, depths and groups come from the file, and batch
/// norms that follow a convolution are folded into it. The weights of another of these encoders are refused by name.
ResidualNetwork readResidualNetwork(const std::string& encoder, TensorFile& file);

}  // namespace p2evq
