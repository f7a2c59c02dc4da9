#pragma once

#include "core/inference/analysis.h"

namespace p2evq {

/// Starts of 10 s windows every `hopSeconds`. A shorter recording is one window. Windows with PPG signal for less than
/// three quarters of their length are left out.
std::vector<double> windowStarts(const PulseTrack& pulses, double hopSeconds = 5);

/// Those windows of a signal, with gaps bridged by straight lines, as Encoder::embed takes them.
std::vector<Signal> cutWindows(std::span<const float> samples, double rateHz, std::span<const double> startSeconds);

/// [windows, width] from the raw PPG.
Matrix embedPpg(const Encoder& encoder, const Signal& ppg, std::span<const double> startSeconds, Progress& progress);

/// [windows, width] by the model's ECG encoder, at the recipe's width. A window with no pseudo-ECG at all gives zeros.
Matrix embedPseudoEcg(const Model& model, const PseudoEcg& pseudoEcg, std::span<const double> startSeconds,
                      Progress& progress);

struct WindowEmbeddings {
    std::vector<double> startSeconds;
    Matrix ppg;
    Matrix ecg;
    std::vector<float> coverage;  ///< The share of each window that has a pseudo-ECG.

    /// The paper's final representation: [windows, PPG width + ECG width].
    Matrix fused() const;
};

/// Windows at 50% overlap, through both of the model's encoders.
WindowEmbeddings embedWindows(const Model& model, const Recording& recording, const Analysis& analysis,
                              Progress& progress);

}  // namespace p2evq
