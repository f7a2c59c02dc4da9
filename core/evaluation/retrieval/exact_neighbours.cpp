#include "core/evaluation/retrieval/exact_neighbours.h"

#include <algorithm>

#if __has_include(<faiss/IndexFlat.h>)
#include <faiss/IndexFlat.h>
#include <omp.h>
#endif

namespace p2evq {

#if __has_include(<faiss/IndexFlat.h>)

struct ExactNeighbours::FlatIndex {
    faiss::IndexFlatL2 flat;

    FlatIndex(Index width, PatchId expectedRows) : flat(width) {
        // Later versions of faiss have no reserve(). Growing by doubling would need the memory twice.
        flat.codes.resize(expectedRows * width * sizeof(float));
        flat.codes.resize(0);
    }

    void add(std::span<const float> latent) { flat.add(1, latent.data()); }

    void search(std::span<const float> latent, std::vector<PatchId>& rows) const {
        std::vector<float> distances(rows.size());
        // OpenMP keeps this setting per thread, and LibTorch may use the same thread later.
        const int threads = omp_get_max_threads();
        omp_set_num_threads(1);
        flat.search(1, latent.data(), std::ssize(rows), distances.data(), rows.data());
        omp_set_num_threads(threads);
        std::erase(rows, -1);
    }
};

#else

struct ExactNeighbours::FlatIndex {
    std::vector<float> values;

    FlatIndex(Index width, PatchId expectedRows) { values.reserve(expectedRows * width); }

    void add(std::span<const float> latent) { values.insert(values.end(), latent.begin(), latent.end()); }

    void search(std::span<const float> latent, std::vector<PatchId>& rows) const {
        const Eigen::Map<const Vector> query(latent.data(), std::ssize(latent));
        const Eigen::Map<const Matrix> all(values.data(), std::ssize(values) / query.size(), query.size());
        std::vector<std::pair<float, PatchId>> nearest;  // A heap, with the farthest on top.
        for (Index row = 0; row < all.rows() && !rows.empty(); ++row) {
            const float distance = (all.row(row) - query).squaredNorm();
            if (nearest.size() == rows.size()) {
                if (!(distance < nearest.front().first)) continue;
                std::ranges::pop_heap(nearest);
                nearest.pop_back();
            }
            nearest.emplace_back(distance, row);
            std::ranges::push_heap(nearest);
        }
        std::ranges::sort_heap(nearest);
        std::ranges::transform(nearest, rows.begin(), &std::pair<float, PatchId>::second);
    }
};

#endif

ExactNeighbours::ExactNeighbours(Index width, PatchId expectedRows)
    : index_(std::make_unique<FlatIndex>(width, expectedRows)) {
    ids_.reserve(expectedRows);
}

ExactNeighbours::~ExactNeighbours() = default;

void ExactNeighbours::add(std::span<const float> latent, PatchId id) {
    index_->add(latent);
    ids_.push_back(id);
}

std::vector<PatchId> ExactNeighbours::nearest(std::span<const float> latent, int count) const {
    std::vector<PatchId> found(std::min<std::size_t>(count, ids_.size()));
    index_->search(latent, found);
    for (PatchId& row : found) row = ids_[row];
    return found;
}

}  // namespace p2evq
