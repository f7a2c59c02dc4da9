#pragma once

#include "core/encoders/encoder.h"
#include "core/encoders/networks/network.h"

namespace p2evq {

/// A pretrained network behind its own preprocessing.
class NetworkEncoder final : public Encoder {
public:
    /// Turns a raw window into the network's input.
    using Preprocessing = std::vector<float> (*)(const Signal& window);

    NetworkEncoder(EncoderSpec spec, std::unique_ptr<const Network> network, Preprocessing preprocessing)
        : spec_(std::move(spec)), network_(std::move(network)), preprocessing_(preprocessing) {}

    const Network& network() const { return *network_; }

    const EncoderSpec& spec() const override { return spec_; }
    Index width() const override { return network_->width(); }
    Matrix encode(const Matrix& inputs, Progress& progress) const override;
    Matrix embed(std::span<const Signal> windows, Progress& progress) const override;
    Matrix embedAlternative(std::span<const Signal> windows, Progress& progress) const override;

private:
    Matrix outputOf(Matrix NetworkOutputs::* output, std::span<const Signal> windows, Progress& progress) const;

    EncoderSpec spec_;
    std::unique_ptr<const Network> network_;
    Preprocessing preprocessing_;
};

}  // namespace p2evq
