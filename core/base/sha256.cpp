#include "core/base/sha256.h"

#include <fmt/format.h>

#include <array>
#include <fstream>

#include "core/base/files.h"

#ifdef _WIN32
#include <windows.h>
// After windows.h, which it needs.
#include <bcrypt.h>
#else
#include <openssl/evp.h>
#endif

namespace p2evq {

#ifdef _WIN32

Sha256::Sha256() : context_(nullptr, [](void* hash) { BCryptDestroyHash(hash); }) {
    static const BCRYPT_ALG_HANDLE algorithm = [] {
        BCRYPT_ALG_HANDLE opened = nullptr;
        BCryptOpenAlgorithmProvider(&opened, BCRYPT_SHA256_ALGORITHM, nullptr, 0);
        return opened;
    }();
    BCRYPT_HASH_HANDLE hash = nullptr;
    if (BCryptCreateHash(algorithm, &hash, nullptr, 0, nullptr, 0, 0) != 0) throw std::bad_alloc();
    context_.reset(hash);
}

Sha256& Sha256::addBytes(std::span<const std::byte> bytes) {
    while (!bytes.empty()) {
        const auto count = static_cast<ULONG>(std::min<std::size_t>(bytes.size(), 1U << 30U));
        BCryptHashData(context_.get(), reinterpret_cast<UCHAR*>(const_cast<std::byte*>(bytes.data())), count, 0);
        bytes = bytes.subspan(count);
    }
    return *this;
}

std::string Sha256::hex() {
    std::array<unsigned char, 32> digest{};
    BCryptFinishHash(context_.get(), digest.data(), digest.size(), 0);
    return fmt::format("{:02x}", fmt::join(digest, ""));
}

#else

Sha256::Sha256() : context_(EVP_MD_CTX_new(), [](void* hash) { EVP_MD_CTX_free(static_cast<EVP_MD_CTX*>(hash)); }) {
    if (!context_ || EVP_DigestInit_ex(static_cast<EVP_MD_CTX*>(context_.get()), EVP_sha256(), nullptr) != 1)
        throw std::bad_alloc();
}

Sha256& Sha256::addBytes(std::span<const std::byte> bytes) {
    EVP_DigestUpdate(static_cast<EVP_MD_CTX*>(context_.get()), bytes.data(), bytes.size());
    return *this;
}

std::string Sha256::hex() {
    std::array<unsigned char, 32> digest{};
    EVP_DigestFinal_ex(static_cast<EVP_MD_CTX*>(context_.get()), digest.data(), nullptr);
    return fmt::format("{:02x}", fmt::join(digest, ""));
}

#endif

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
