#pragma once

#include <memory>

#include "core/memory/ecg_memory.h"

namespace p2evq {

/// Brute-force nearest neighbours by faiss, or by Eigen in a build without it: the baseline that token lookup replaces.
class ExactNeighbours {
public:
    ExactNeighbours(Index width, PatchId expectedRows);
    ~ExactNeighbours();

    void add(std::span<const float> latent, PatchId id);
    std::size_t size() const { return ids_.size(); }
    /// Up to `count` ids, nearest first. It runs on the calling thread alone.
    std::vector<PatchId> nearest(std::span<const float> latent, int count) const;

private:
    struct FlatIndex;
    std::unique_ptr<FlatIndex> index_;
    std::vector<PatchId> ids_;
};

}  // namespace p2evq
