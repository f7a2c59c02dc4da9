#pragma once

#include <hwy/aligned_allocator.h>

#include "core/base/matrix.h"

namespace p2evq {

/// Kernels work on this many channels at a time: one cache line.
inline constexpr Index panelChannels = 16;

inline Index wholePanels(Index channels) {
    return (channels + panelChannels - 1) / panelChannels * panelChannels;
}

/// Floats that start on a cache line, not initialised.
class AlignedFloats {
public:
    AlignedFloats() = default;
    explicit AlignedFloats(Index size)
        : values_(hwy::AllocateAligned<float>(static_cast<std::size_t>(size))), size_(size) {
        if (!values_) throw std::bad_alloc();
    }
    float* data() const { return values_.get(); }
    Index size() const { return size_; }

private:
    decltype(hwy::AllocateAligned<float>(1)) values_;
    Index size_ = 0;
};

/// The activations of a batch as [time, input, channel]: row t · batch + i is step t of input i.
///
/// With time outermost, the inputs of a batch share their padding, and neighbouring rows meet it with the same taps, so
/// a kernel can skip those taps.
class FeatureMap {
public:
    /// There is room for `marginSteps` of padding before and after the signal.
    explicit FeatureMap(Index marginSteps) : marginSteps_(marginSteps) {}

    /// The contents are undefined afterwards. Memory is kept and reused.
    void reshape(Index length, Index batch, Index channels) {
        length_ = length;
        batch_ = batch;
        channels_ = channels;
        rowStride_ = wholePanels(channels);
        // Rows a multiple of 1 KiB apart would compete for the same few sets of the first-level cache.
        if (rowStride_ % 256 == 0) rowStride_ += panelChannels;
        const Index size = (length + 2 * marginSteps_) * stepStride();
        if (size > values_.size()) values_ = AlignedFloats(size);
    }

    void zeroMargins(Index stepsBefore, Index stepsAfter) {
        std::fill(row(-stepsBefore * batch_), row(0), 0.0F);
        std::fill(row(rows()), row(rows() + stepsAfter * batch_), 0.0F);
    }

    Index length() const { return length_; }
    Index batch() const { return batch_; }
    Index channels() const { return channels_; }
    Index rows() const { return length_ * batch_; }
    Index rowStride() const { return rowStride_; }
    Index stepStride() const { return batch_ * rowStride_; }
    /// wholePanels(channels()) values.
    float* row(Index index) const { return values_.data() + (marginSteps_ * batch_ + index) * rowStride_; }

private:
    Index marginSteps_;
    Index length_ = 0;
    Index batch_ = 0;
    Index channels_ = 0;
    Index rowStride_ = 0;
    AlignedFloats values_;
};

}  // namespace p2evq
