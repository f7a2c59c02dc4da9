#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "core/base/progress.h"

namespace p2evq {

class Sha256 {
public:
    Sha256();
    Sha256& addBytes(std::span<const std::byte> bytes);
    Sha256& add(std::string_view text) { return addBytes(std::as_bytes(std::span(text))); }
    template <class T>
    Sha256& add(const T* values, std::size_t count) {
        return addBytes(std::as_bytes(std::span(values, count)));
    }
    /// Ends the hash: 64 lower-case hex digits.
    std::string hex();

private:
    std::unique_ptr<void, void (*)(void*)> context_;  ///< OpenSSL's, or on Windows the system's.
};

std::string sha256OfFile(const std::filesystem::path& path, Progress& progress);

}  // namespace p2evq
