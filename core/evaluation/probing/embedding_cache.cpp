#include "core/evaluation/probing/embedding_cache.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "core/base/files.h"
#include "core/base/sha256.h"
#include "core/base/version.h"

namespace p2evq {
namespace {

namespace fs = std::filesystem;

// An entry is the SHA-256 of the rest in hex, then rows and columns as 64-bit integers, then the floats.
constexpr std::string_view cacheFormat = "embedding 1\n";
constexpr std::string_view cacheExtension = ".embedding";
constexpr std::size_t checksumBytes = 64;
using EntryShape = std::array<std::int64_t, 2>;

}  // namespace

fs::path EmbeddingCache::pathOf(const std::string& key) const {
    const std::string name = Sha256().add(cacheFormat).add(engineDigest()).add("\n").add(key).hex();
    return options_.folder / (name + std::string(cacheExtension));
}

std::optional<Matrix> EmbeddingCache::find(const std::string& key) const {
    if (options_.folder.empty()) return std::nullopt;
    const fs::path path = pathOf(key);
    std::string bytes;
    try {
        bytes = readFile(path, std::uintmax_t{1} << 32U);
    } catch (const std::runtime_error&) {
        return std::nullopt;  // Absent, or just removed by another process.
    }
    if (bytes.size() < checksumBytes + sizeof(EntryShape)) return std::nullopt;
    std::string_view body = std::string_view(bytes).substr(checksumBytes);
    if (!bytes.starts_with(Sha256().add(body).hex())) return std::nullopt;
    EntryShape shape{};
    std::memcpy(shape.data(), body.data(), sizeof shape);
    body.remove_prefix(sizeof shape);
    const double stated = static_cast<double>(shape[0]) * static_cast<double>(shape[1]) * sizeof(float);
    if (shape[0] < 0 || shape[1] < 0 || stated != static_cast<double>(body.size())) return std::nullopt;
    Matrix matrix(shape[0], shape[1]);
    std::ranges::copy(body, reinterpret_cast<char*>(matrix.data()));
    std::error_code ignored;
    fs::last_write_time(path, fs::file_time_type::clock::now(), ignored);
    return matrix;
}

void EmbeddingCache::store(const std::string& key, const Matrix& matrix) const {
    if (options_.folder.empty()) return;
    std::error_code reportedByTheWrite;
    fs::create_directories(options_.folder, reportedByTheWrite);
    const EntryShape shape{matrix.rows(), matrix.cols()};
    std::string body(reinterpret_cast<const char*>(shape.data()), sizeof shape);
    body.append(reinterpret_cast<const char*>(matrix.data()), matrix.size() * sizeof(float));
    writeFile(pathOf(key), Sha256().add(body).hex() + body);
}

void EmbeddingCache::trim() const {
    struct Stored {
        fs::path path;
        fs::file_time_type used;
        std::uintmax_t bytes = 0;
    };
    std::vector<Stored> entries;
    std::error_code listing;
    std::error_code error;
    const auto longAgo = fs::file_time_type::clock::now() - std::chrono::hours(1);
    for (fs::directory_iterator file(options_.folder, listing), end; !listing && file != end; file.increment(listing)) {
        Stored entry{file->path(), file->last_write_time(error), file->file_size(error)};
        if (error) continue;
        if (entry.path.extension() == cacheExtension) {
            entries.push_back(std::move(entry));
        } else if (entry.path.stem().stem().extension() == cacheExtension && entry.used < longAgo) {
            fs::remove(entry.path, error);
        }
    }
    std::ranges::sort(entries, std::greater(), &Stored::used);
    std::uintmax_t total = 0;
    for (const Stored& entry : entries) {
        total += entry.bytes;
        if (total > options_.limitBytes) fs::remove(entry.path, error);
    }
}

}  // namespace p2evq
