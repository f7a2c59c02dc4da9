#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/base/message.h"

namespace p2evq {

struct StatedRate {
    double rateHz = 0;
    Message origin;
};

/// A rate from the text above the samples, or from a named field.
StatedRate rateOfHeader(double rateHz);
StatedRate rateOfField(double rateHz, const std::string& name);

/// Whether a field, variable or attribute of this name holds the sampling rate in Hz, like "Fs" or "ppg_sample_rate".
bool namesSamplingRate(std::string_view name);

/// From free text, such as "Sampling rate (Hz): 125" or "Sample interval = 8 ms". Empty if it states several rates.
std::optional<double> rateInText(std::string_view text);

/// From a name, such as "ppg_125Hz" or "fs125". Empty for a filter's corner, as in "lowpass_10Hz".
std::optional<double> rateInName(std::string_view name);

/// What a JSON file of the same name says, or one that BIDS lets a recording inherit from the folders above it.
struct Sidecar {
    std::optional<StatedRate> rate;
    std::vector<std::string> columns;
};
/// The most specific first.
std::vector<std::filesystem::path> sidecarsOf(const std::filesystem::path& recording);
Sidecar readSidecar(const std::filesystem::path& recording);

/// The rate of a file that has none inside: from its sidecar, or else from its name.
std::optional<StatedRate> rateBeside(const std::filesystem::path& recording, const Sidecar& sidecar);

}  // namespace p2evq
