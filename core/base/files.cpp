#include "core/base/files.h"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <random>

#include "core/base/error.h"
#include "core/base/platform.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

/// Also for a file that is yet to be made, such as the audit of a model that has none.
bool isSameFile(const fs::path& a, const fs::path& b) {
    std::error_code error;
    if (a.empty() || b.empty()) return false;
    if (fs::equivalent(a, b, error)) return true;
    return isSameFileName(a.filename(), b.filename()) &&
           fs::equivalent(fs::absolute(a).parent_path(), fs::absolute(b).parent_path(), error);
}

}  // namespace

void requireReadableFile(const fs::path& path) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (status.type() == fs::file_type::not_found) throw Error(msg("%1 does not exist.", path));
    if (fs::is_directory(status)) throw Error(msg("%1 is a folder, not a file.", path));
    if (!error && !fs::is_regular_file(status)) throw Error(msg("%1 is not an ordinary file.", path));
    if (!std::ifstream(path)) throw Error(msg("%1 cannot be read: %2.", path, lastSystemError()));
}

void requireWritableFile(const fs::path& path) {
    const SafeWrite trial(path);
}

void requireSafeOutputs(const Paths& outputs, std::initializer_list<Paths> inputs) {
    for (auto output = outputs.begin(); output != outputs.end(); ++output) {
        if (output->empty()) continue;
        requireWritableFile(*output);
        const auto isOutput = [&](const fs::path& file) { return isSameFile(file, *output); };
        if (std::ranges::any_of(inputs, [&](const Paths& files) { return std::ranges::any_of(files, isOutput); })) {
            throw Error(msg("%1 is the input, or part of it, and would be lost. Choose another name.", *output));
        }
        if (std::any_of(outputs.begin(), output, isOutput)) {
            throw Error(msg("%1 is named for two outputs. Give each its own file.", *output));
        }
    }
}

void requireFreeSpace(const fs::path& folder, std::uintmax_t bytes) {
    std::error_code error;
    const fs::path place = folder.empty() ? "." : folder;
    const fs::space_info space = fs::space(place, error);
    if (!error && space.available < bytes) {
        throw Error(
            msg("The disk that holds %1 has %2 MB free, and %3 MB are needed. Free some space or choose another "
                "folder.",
                place, space.available / 1'000'000, bytes / 1'000'000 + 1));
    }
}

std::string readFile(const fs::path& path, std::uintmax_t maxBytes) {
    requireReadableFile(path);
    const std::uintmax_t size = fs::file_size(path);
    if (size > maxBytes) throw Error(msg("%1 is too large: %2 bytes, where the limit is %3.", path, size, maxBytes));
    std::string bytes(size, '\0');
    if (!std::ifstream(path, std::ios::binary).read(bytes.data(), static_cast<std::streamsize>(size))) {
        throw Error(msg("%1 cannot be read: %2.", path, lastSystemError()));
    }
    return bytes;
}

SafeWrite::SafeWrite(fs::path target) : target_(std::move(target)) {
    std::error_code error;
    if (fs::is_symlink(target_, error) && fs::exists(target_, error)) target_ = fs::canonical(target_);
    if (!target_.has_filename() || fs::is_directory(target_, error)) {
        throw Error(msg("%1 is a folder. Give a file name.", target_));
    }
    if (fs::exists(target_, error) && !fs::is_regular_file(target_, error)) {
        throw Error(msg("%1 is not an ordinary file.", target_));
    }
    const fs::path folder = target_.parent_path();
    if (!folder.empty() && !fs::is_directory(folder, error)) {
        throw Error(msg("%1 cannot be saved: the folder %2 does not exist.", target_, folder));
    }
    temporary_ = folder / fmt::format(".{}.{:08x}.part", target_.filename().string(), std::random_device()());
    if (!std::ofstream(temporary_)) throw Error(msg("%1 cannot be saved: %2.", target_, lastSystemError()));
}

SafeWrite::~SafeWrite() {
    std::error_code ignored;
    fs::remove(temporary_, ignored);
}

void SafeWrite::commit() {
    if (const std::error_code error = replaceFile(temporary_, target_))
        throw Error(msg("%1 cannot be saved: %2.", target_, error.message()));
}

void removeAbandonedWrites(const fs::path& target) {
    const std::string prefix = "." + target.filename().string() + ".";
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(fs::absolute(target).parent_path(), ignored)) {
        const std::string name = entry.path().filename().string();
        if (name.size() == prefix.size() + sizeof("01234567.part") - 1 && name.starts_with(prefix) &&
            name.ends_with(".part")) {
            fs::remove(entry, ignored);
        }
    }
}

void writeFile(const fs::path& path, std::string_view bytes) {
    SafeWrite write(path);
    std::ofstream out(write.temporaryPath(), std::ios::binary);
    out.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    out.close();
    if (!out) throw Error(msg("%1 cannot be saved: %2.", path, lastSystemError()));
    write.commit();
}

}  // namespace p2evq
