#include "core/evaluation/retrieval/exact_neighbours.h"

#include <faiss/IndexFlat.h>
#include <omp.h>

#include <algorithm>

namespace p2evq {

ExactNeighbours::ExactNeighbours(Index width, PatchId expectedRows)
    : index_(std::make_unique<faiss::IndexFlatL2>(width)) {
    // Later versions of faiss have no reserve(). Growing by doubling would need the memory twice.
    index_->codes.resize(expectedRows * width * sizeof(float));
    index_->codes.resize(0);
    ids_.reserve(expectedRows);
}

ExactNeighbours::~ExactNeighbours() = default;

void ExactNeighbours::add(std::span<const float> latent, PatchId id) {
    index_->add(1, latent.data());
    ids_.push_back(id);
}

std::vector<PatchId> ExactNeighbours::nearest(std::span<const float> latent, int count) const {
    std::vector<PatchId> found(std::min<std::size_t>(count, ids_.size()));
    std::vector<float> distances(found.size());
    // OpenMP keeps this setting per thread, and LibTorch may use the same thread later.
    const int threads = omp_get_max_threads();
    omp_set_num_threads(1);
    index_->search(1, latent.data(), std::ssize(found), distances.data(), found.data());
    omp_set_num_threads(threads);
    std::erase(found, -1);
    for (PatchId& row : found) row = ids_[row];
    return found;
}

}  // namespace p2evq
