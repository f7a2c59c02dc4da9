#pragma once

#include <filesystem>
#include <optional>

#include "core/base/matrix.h"

namespace p2evq {

struct CacheOptions {
    std::filesystem::path folder;  ///< Of the embeddings alone. Empty turns the cache off.
    std::uintmax_t limitBytes = 4'096'000'000;
};

/// Matrices on disk, one file for each key, which several threads and processes may share. An entry appears whole or
/// not at all, and one that is damaged or from another version counts as absent.
class EmbeddingCache {
public:
    explicit EmbeddingCache(CacheOptions options) : options_(std::move(options)) {}

    /// `key` is any text that names the content and all the settings behind it.
    std::optional<Matrix> find(const std::string& key) const;
    /// Throws Error if the entry cannot be written.
    void store(const std::string& key, const Matrix& matrix) const;
    /// Removes the least recently used entries down to the limit, and what killed processes left half written.
    void trim() const;

private:
    std::filesystem::path pathOf(const std::string& key) const;

    CacheOptions options_;
};

}  // namespace p2evq
