#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace p2evq {

using Paths = std::vector<std::filesystem::path>;

/// Throws an Error that says why, unless `path` is a file that can be read.
void requireReadableFile(const std::filesystem::path& path);

/// Throws an Error that says why, unless a file can be saved at `path`.
void requireWritableFile(const std::filesystem::path& path);

/// The guard that every job passes before it starts. Throws unless each output can be saved, and is neither another
/// output nor, under any name or link, one of the inputs. Those come from the filesOf() overloads, which know what
/// reading a thing opens. Empty paths are passed over.
void requireSafeOutputs(const Paths& outputs, std::initializer_list<Paths> inputs);

/// Throws unless the disk that holds `folder` has `bytes` free.
void requireFreeSpace(const std::filesystem::path& folder, std::uintmax_t bytes);

/// The whole file. One larger than `maxBytes` is refused before anything is allocated.
std::string readFile(const std::filesystem::path& path, std::uintmax_t maxBytes);

/// The one way to save: write to temporaryPath(), then commit(). Until then an existing file is untouched, and without
/// a commit the temporary file is removed.
class SafeWrite {
public:
    explicit SafeWrite(std::filesystem::path target);
    SafeWrite(const SafeWrite&) = delete;
    SafeWrite& operator=(const SafeWrite&) = delete;
    ~SafeWrite();

    const std::filesystem::path& temporaryPath() const { return temporary_; }
    /// Flushes the closed temporary file to the disk and renames it.
    void commit();

private:
    std::filesystem::path target_;
    std::filesystem::path temporary_;
};

/// Removes the temporary files that a killed process left while saving `target`. Nobody may be saving it now.
void removeAbandonedWrites(const std::filesystem::path& target);

/// Saves `bytes` through SafeWrite.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

}  // namespace p2evq
