#ifndef _WIN32

#include <fcntl.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <fstream>

#include "core/base/platform.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

std::atomic<void (*)()> interruptHandler = nullptr;

void passOnSignal(int signalNumber) {
    interruptHandler.load()();
    std::signal(signalNumber, SIG_DFL);
}

/// The standard library cannot ask for this, and without it a power cut can leave an empty file after the rename.
std::error_code flushToDisk(const fs::path& path) {
    const int file = ::open(path.c_str(), O_RDONLY);
    if (file < 0) return {errno, std::generic_category()};
    const int failure = ::fsync(file) == 0 || errno == EINVAL ? 0 : errno;
    ::close(file);
    return {failure, std::generic_category()};
}

}  // namespace

std::error_code replaceFile(const fs::path& fresh, const fs::path& target) {
    std::error_code error = flushToDisk(fresh);
    if (error) return error;
    if (const auto old = fs::status(target, error); !error) fs::permissions(fresh, old.permissions(), error);
    fs::rename(fresh, target, error);
    return error;
}

void openSelfDeleting(std::fstream& file, const fs::path& path) {
    file.rdbuf()->pubsetbuf(nullptr, 0);
    file.open(path, std::ios::in | std::ios::out | std::ios::binary);
    std::error_code ignored;
    fs::remove(path, ignored);
}

std::string genericText(const fs::path& path) {
    return path.generic_string();
}

bool isSameFileName(const fs::path& a, const fs::path& b) {
    return a == b;
}

void prepareConsole() {}

bool errorsGoToTerminal() {
    return ::isatty(STDERR_FILENO) != 0;
}

void onFirstInterrupt(void (*handler)()) {
    interruptHandler = handler;
    std::signal(SIGINT, passOnSignal);
    std::signal(SIGTERM, passOnSignal);
}

}  // namespace p2evq

#endif
