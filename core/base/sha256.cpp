#include "core/base/sha256.h"

#include <fmt/format.h>
#include <openssl/evp.h>

#include <array>
#include <fstream>

#include "core/base/files.h"

namespace p2evq {

Sha256::Sha256() : context_(EVP_MD_CTX_new(), EVP_MD_CTX_free) {
    if (!context_ || EVP_DigestInit_ex(context_.get(), EVP_sha256(), nullptr) != 1) throw std::bad_alloc();
}

Sha256& Sha256::addBytes(std::span<const std::byte> bytes) {
    EVP_DigestUpdate(context_.get(), bytes.data(), bytes.size());
    return *this;
}

std::string Sha256::hex() {
    std::array<unsigned char, 32> digest{};
    EVP_DigestFinal_ex(context_.get(), digest.data(), nullptr);
    return fmt::format("{:02x}", fmt::join(digest, ""));
}

std::string sha256OfFile(const std::filesystem::path& path, Progress& progress) {
    requireReadableFile(path);
    const auto total = static_cast<double>(std::filesystem::file_size(path));
    std::ifstream in(path, std::ios::binary);
    std::string block(1U << 20U, '\0');
    Sha256 hash;
    for (double done = 0; in; done += static_cast<double>(in.gcount())) {
        progress.report(done, total);
        in.read(block.data(), static_cast<std::streamsize>(block.size()));
        hash.add(block.data(), in.gcount());
    }
    if (in.bad()) throw Error(msg("%1 cannot be read to its end.", path));
    return hash.hex();
}

}  // namespace p2evq
