#pragma once

#include <filesystem>
#include <memory>

#include "core/encoders/networks/network.h"
#include "core/signal/signal.h"

namespace p2evq {

/// The encoder of REGLE's PPG model, PLENCs (Yun et al. 2024), from the data file of its TensorFlow SavedModel. It
/// takes one beat of 100 samples to the five means of its latent space.
std::unique_ptr<const Network> readRegle(const std::filesystem::path& path, Progress& progress);

/// The mean beat of a window, foot to foot, in 100 samples from 0 to 10. Zeros if the window holds no whole beat.
std::vector<float> regleInput(const Signal& window);

}  // namespace p2evq
